// What a holding is worth on a day. One in several currencies is pooled at the ratio of their gold prices, and asks for
// a price only where the answer depends on it.
#pragma once

#include "models/zakat/holding.h"

#include <QList>

namespace diwan {

/// It refers to the holding and the basis.
class Wealth {
public:
    struct Lowest {
        QDate date;
        Money amount;
    };

    Wealth(const Holding& holding, const AssessmentBasis& basis);

    [[nodiscard]] bool isMixed() const { return m_currencies.size() > 1; }

    [[nodiscard]] Money on(QDate day) const { return valued(day, day); }
    [[nodiscard]] bool isNothingOn(QDate day) const;
    [[nodiscard]] bool canBeValuedOn(QDate day) const;
    /// Whether the sum in any currency is above, or below, that of the day before.
    [[nodiscard]] bool risesOn(QDate day) const;
    [[nodiscard]] bool fallsOn(QDate day) const;

    // Of the days from `first` to `last`, at the prices of `last`.
    [[nodiscard]] Lowest lowestCombined(QDate first, QDate last) const;
    [[nodiscard]] Money lowestEach(QDate first, QDate last) const;
    static Lowest lowestOf(const AccountHistory& account, QDate first, QDate last);

    /// Rounded half up.
    [[nodiscard]] Money converted(const Money& amount, QDate day) const;

private:
    [[nodiscard]] Money sumIn(Currency currency, QDate day) const;
    [[nodiscard]] Money valued(QDate day, QDate priceDay) const;

    const Holding& m_holding;
    const AssessmentBasis& m_basis;
    QList<Currency> m_currencies;
};

} // namespace diwan
