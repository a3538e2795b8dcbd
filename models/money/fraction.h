// An exact intermediate result in 128 bits. It becomes a number again only through a named rounding.
#pragma once

#include "models/money/decimal.h"

namespace diwan {

/// Each works on the magnitude, so a negative amount rounds as its positive twin does.
enum class Rounding { HalfUp, Up, Down };

class Fraction {
public:
    explicit Fraction(qint64 whole);
    explicit Fraction(Decimal decimal);

    static Fraction percent(Decimal rate) { return Fraction(rate) / Fraction(100); }

    [[nodiscard]] Fraction operator*(const Fraction& other) const;
    [[nodiscard]] Fraction operator/(const Fraction& other) const;
    [[nodiscard]] qint64 rounded(Rounding rounding) const;

private:
    __extension__ using Wide = __int128;

    Fraction(Wide numerator, Wide denominator);

    Wide m_numerator;
    Wide m_denominator; ///< Always positive.
};

[[noreturn]] void refuseOverflow();

} // namespace diwan
