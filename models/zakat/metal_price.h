// The price of gold or silver on one day, with all its decimals.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"

#include <QDate>

namespace diwan {

enum class Metal { Gold, Silver };
template <>
inline constexpr std::array codes<Metal>{"gold", "silver"};

enum class WeightUnit { Gram, TroyOunce };
template <>
inline constexpr std::array codes<WeightUnit>{"gram", "troy-ounce"};

inline constexpr Decimal gramsInTroyOunce(311'034'768, 7);

struct MetalPrice {
    Metal metal;
    Currency currency;
    QDate date;
    Decimal price;
    WeightUnit unit;

    [[nodiscard]] Fraction perGram() const;
    /// Rounded once, half up, to the minor unit.
    [[nodiscard]] Money valueOf(const Fraction& grams) const;
    [[nodiscard]] Money valueOf(Decimal grams) const { return valueOf(Fraction(grams)); }
    [[nodiscard]] bool isFurtherThan(int percent, const MetalPrice& before) const;
    [[nodiscard]] bool operator==(const MetalPrice&) const = default;
};

Decimal requirePositivePrice(Decimal price);

} // namespace diwan
