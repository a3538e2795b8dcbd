// The points of zakat on which schools and regulators differ, each a named key that an institution's board decides.
#pragma once

#include "models/validation/checked.h"
#include "models/zakat/metal_price.h"

#include <QJsonObject>
#include <QMap>

namespace diwan {

enum class HawlRule { None, BothEnds, Continuous };
template <>
inline constexpr std::array codes<HawlRule>{"none", "both-ends", "continuous"};

enum class BalanceRule { Closing, LowestCombined, LowestEach };
template <>
inline constexpr std::array codes<BalanceRule>{"closing", "lowest-combined", "lowest-each"};

enum class CurrencyRule { Separate, Pooled };
template <>
inline constexpr std::array codes<CurrencyRule>{"separate", "pooled"};

enum class DebtRule { NextYear, All, DueNow, None };
template <>
inline constexpr std::array codes<DebtRule>{"next-year", "all", "due-now", "none"};

enum class JewelleryRule { Exempt, Liable, AboveAllowance };
template <>
inline constexpr std::array codes<JewelleryRule>{"exempt", "liable", "above-allowance"};

enum class CamelRule { Majority, Hanafi };
template <>
inline constexpr std::array codes<CamelRule>{"majority", "hanafi"};

template <>
inline constexpr std::array codes<Rounding>{"half-up", "up", "down"};

/// Values as typed, by their keys.
using TypedFields = QMap<QString, QString>;

constexpr Decimal usualNisabGrams(Metal metal)
{
    return Decimal(metal == Metal::Gold ? 85 : 595);
}

struct ZakatPolicy {
    Metal nisabMetal = Metal::Gold;
    Decimal nisabGrams = usualNisabGrams(Metal::Gold);
    std::optional<Money> nisabAmount; ///< An announced figure. Other currencies keep to the metal.
    Decimal ratePercent{25, 1};
    HawlRule hawl = HawlRule::None;
    BalanceRule balance = BalanceRule::Closing;
    CurrencyRule currencies = CurrencyRule::Separate;
    DebtRule debts = DebtRule::NextYear;
    JewelleryRule wornJewellery = JewelleryRule::Exempt;
    Decimal jewelleryAllowanceGrams{800};
    Decimal heldSharesPercent{100};
    Decimal cropNisabKg{653};
    CamelRule camels = CamelRule::Majority;
    Rounding rounding = Rounding::HalfUp;

    /// Its own weight for its own metal, and the usual one for the other.
    [[nodiscard]] Decimal nisabGramsOf(Metal metal) const
    {
        return metal == nisabMetal ? nisabGrams : usualNisabGrams(metal);
    }
    [[nodiscard]] bool hasHawl() const { return hawl != HawlRule::None; }
    /// Whether anything before the day of valuation matters.
    [[nodiscard]] bool needsHistory() const { return hasHawl() || balance != BalanceRule::Closing; }
    [[nodiscard]] bool announcesNisabIn(Currency currency) const
    {
        return nisabAmount && nisabAmount->currency() == currency;
    }
    /// For the nisab, or to pool currencies, which are compared through gold.
    [[nodiscard]] bool needsPriceOf(Metal metal, Currency currency) const
    {
        return (metal == nisabMetal && !announcesNisabIn(currency))
               || (metal == Metal::Gold && currencies == CurrencyRule::Pooled);
    }

    /// Every key that has a value, so that a later change of a default cannot change a stored policy.
    [[nodiscard]] TypedFields fields() const;
    [[nodiscard]] QJsonObject toJson() const;
    static ZakatPolicy fromJson(const QJsonObject& stored);

    [[nodiscard]] bool operator==(const ZakatPolicy&) const = default;
};

/// A key that is left out has its default. An announced nisab with no currency is in that of the context.
struct PolicyRequest {
    TypedFields fields;

    Checked<ZakatPolicy> check(Validator& validator) const;
};

struct NamedPolicy {
    QString name;
    int version = 0; ///< 0 for one that came from a file or a worksheet.
    ZakatPolicy rules;

    [[nodiscard]] QString reference() const; ///< "standard@2"
};

/// Version 1 of the policies that every book has. What one of these does must never change: add another.
QList<NamedPolicy> presetPolicies();
inline constexpr QLatin1String standardPolicy("standard");

} // namespace diwan
