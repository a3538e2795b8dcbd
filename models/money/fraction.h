// An exact intermediate result in 128 bits. It becomes a number again only through a named rounding.
#pragma once

#include "models/money/decimal.h"

#include <compare>
#include <optional>

namespace diwan {

/// Each works on the magnitude, so a negative amount rounds as its positive twin does.
enum class Rounding { HalfUp, Up, Down };

class Fraction {
public:
    explicit Fraction(qint64 whole);
    explicit Fraction(Decimal decimal);

    static Fraction percent(Decimal rate) { return Fraction(rate) / Fraction(100); }

    [[nodiscard]] Fraction operator+(const Fraction& other) const;
    [[nodiscard]] Fraction operator-(const Fraction& other) const { return *this + (other * Fraction(-1)); }
    [[nodiscard]] Fraction operator*(const Fraction& other) const;
    [[nodiscard]] Fraction operator/(const Fraction& other) const;
    [[nodiscard]] bool operator==(const Fraction& other) const { return (*this - other).m_numerator == 0; }
    [[nodiscard]] std::strong_ordering operator<=>(const Fraction& other) const
    {
        return (*this - other).m_numerator <=> 0;
    }

    [[nodiscard]] qint64 rounded(Rounding rounding) const;
    [[nodiscard]] Decimal toDecimal(int mostDecimals) const; ///< Rounded half up.

private:
    __extension__ using Wide = __int128;

    Fraction(Wide numerator, Wide denominator);
    [[nodiscard]] Fraction reduced() const;
    [[nodiscard]] std::optional<Fraction> timesIfItFits(const Fraction& other) const;

    Wide m_numerator;
    Wide m_denominator; ///< Always positive.
};

[[noreturn]] void refuseOverflow();

} // namespace diwan
