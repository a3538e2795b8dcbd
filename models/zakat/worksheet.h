// All that one payer owns and owes, as typed into the calculator or written in a file.
#pragma once

#include "models/zakat/livestock.h"

namespace diwan {

enum class AssetKind { Cash, Gold, Silver, Shares, Stock, Receivable, Income, Crop, Livestock, Rikaz, Fitr };
template <>
inline constexpr std::array codes<AssetKind>{"cash",   "gold", "silver",    "shares", "stock", "receivable",
                                             "income", "crop", "livestock", "rikaz",  "fitr"};

enum class ShareIntent { Trade, Hold };
template <>
inline constexpr std::array codes<ShareIntent>{"trade", "hold"};

enum class Watering { Rain, Irrigated, Mixed };
template <>
inline constexpr std::array codes<Watering>{"rain", "irrigated", "mixed"};

enum class DebtDue { Now, NextYear, Later };
template <>
inline constexpr std::array codes<DebtDue>{"now", "next-year", "later"};

/// The keys under which a weight of gold or silver can be given.
enum class Weighing { Grams, Ounces, Tolas };
template <>
inline constexpr std::array codes<Weighing>{"grams", "ounces", "tolas"};

/// Each kind uses only some of these.
struct Asset {
    AssetKind kind = AssetKind::Cash;
    QString name; ///< The payer's own word for it, if any.
    Money amount;
    Decimal weight; ///< Of metal, in its `weighing`; of a crop, or of fitr for each person, in kilograms.
    Weighing weighing = Weighing::Grams;
    Decimal karat{24};
    bool isWorn = false;
    bool isDoubtful = false;
    ShareIntent intent = ShareIntent::Trade;
    Watering watering = Watering::Rain;
    std::optional<Decimal> pricePerKg;
    Animal animal = Animal::Sheep;
    int count = 0; ///< Of animals, or of people.

    [[nodiscard]] Fraction grams() const;
};

struct Debt {
    QString name;
    Money amount;
    DebtDue due = DebtDue::Now;
};

struct Worksheet {
    Currency currency;
    QList<MetalPrice> prices; ///< With no dates.
    QList<Asset> assets;
    QList<Debt> debts;
};

/// Violations have paths such as "assets[0].amount".
struct WorksheetRequest {
    static constexpr qsizetype mostLines = 1'000;

    QString currency;
    QString policyName; ///< Or else `policy` has its keys.
    PolicyRequest policy;
    TypedFields prices;
    QList<TypedFields> assets;
    QList<TypedFields> debts;

    /// Refuses what has not the shape of a worksheet.
    static WorksheetRequest fromJson(const QJsonObject& json);
    /// All but the policy.
    Checked<Worksheet> check(Validator& validator) const;
};

QString titleOf(AssetKind kind);

} // namespace diwan
