// The nisab in one currency under one policy, day by day, from the prices that it was given. Never changed once made.
#pragma once

#include "models/errors/error.h"
#include "models/zakat/policy.h"

#include <map>
#include <span>
#include <vector>

namespace diwan {

inline constexpr QLatin1String noPriceCode("no-price");

struct MissingPrice {
    QDate day;
    Currency currency;
    Metal metal;

    friend bool operator<(const MissingPrice& left, const MissingPrice& right)
    {
        return std::tie(left.day, left.currency, left.metal) < std::tie(right.day, right.currency, right.metal);
    }
};

/// The refusal of a day that has no usable price.
struct NoPrice : Error {
    NoPrice(const MissingPrice& price, const QString& why);

    MissingPrice missing;
};

/// Each becomes a violation, whose field is the metal, and whose value is the currency and the day.
Error wantOfPrices(const QString& summary, const std::map<MissingPrice, QString>& reasons);
std::optional<MissingPrice> firstMissingPrice(const Error& error);

struct Nisab {
    Money amount;
    std::optional<MetalPrice> price; ///< None for an announced figure.
};

class NisabHistory {
public:
    struct PricedDay {
        QDate date;
        Money nisab;
    };

    /// The prices are of either metal, in order of date, and a correction follows what it corrects.
    NisabHistory(Currency currency, const ZakatPolicy& policy, int oldestPriceDays, const QList<MetalPrice>& prices);

    /// These refuse a day with no usable price, naming the currency and the day.
    [[nodiscard]] Nisab on(QDate day) const;
    [[nodiscard]] const MetalPrice& priceOn(Metal metal, QDate day) const;

    [[nodiscard]] bool hasPriceOn(Metal metal, QDate day) const;
    /// The days from `first` to `last` on which a price sets the nisab anew.
    [[nodiscard]] std::span<const PricedDay> pricedDays(QDate first, QDate last) const;
    /// Whether the nisab ever lies on the other side of this wealth. Most wealth is far from it.
    [[nodiscard]] bool isEverAbove(const Money& wealth) const { return m_highest && *m_highest > wealth; }
    [[nodiscard]] bool isEverWithin(const Money& wealth) const { return m_lowest && *m_lowest <= wealth; }

private:
    [[nodiscard]] const MetalPrice* latestBy(Metal metal, QDate day) const;

    Currency m_currency;
    ZakatPolicy m_policy;
    int m_oldestPriceDays;
    std::array<std::vector<MetalPrice>, codes<Metal>.size()> m_prices;
    std::vector<PricedDay> m_days;
    std::optional<Money> m_lowest;
    std::optional<Money> m_highest;
};

} // namespace diwan
