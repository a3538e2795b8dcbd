#include "models/money/fraction.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <limits>
#include <stdexcept>

namespace diwan {

void refuseOverflow()
{
    throw Error::refused("overflow", Text::tr("The amount is too large to be kept exactly."));
}

Fraction::Fraction(Wide numerator, Wide denominator)
    : m_numerator(denominator < 0 ? -numerator : numerator)
    , m_denominator(denominator < 0 ? -denominator : denominator)
{
    if (denominator == 0)
        throw std::domain_error("Division by zero");
}

Fraction::Fraction(qint64 whole)
    : Fraction(whole, 1)
{
}

Fraction::Fraction(Decimal decimal)
    : Fraction(decimal.units(), 1)
{
    for (int i = 0; i < decimal.scale(); ++i)
        m_denominator *= 10;
}

Fraction Fraction::operator*(const Fraction& other) const
{
    Wide numerator = 0;
    Wide denominator = 0;
    if (__builtin_mul_overflow(m_numerator, other.m_numerator, &numerator)
        || __builtin_mul_overflow(m_denominator, other.m_denominator, &denominator))
        refuseOverflow();
    return {numerator, denominator};
}

Fraction Fraction::operator/(const Fraction& other) const
{
    return *this * Fraction(other.m_denominator, other.m_numerator);
}

qint64 Fraction::rounded(Rounding rounding) const
{
    const Wide magnitude = m_numerator < 0 ? -m_numerator : m_numerator;
    const Wide remainder = magnitude % m_denominator;
    const bool goesUp = (rounding == Rounding::Up && remainder > 0)
                        || (rounding == Rounding::HalfUp && remainder >= m_denominator - remainder);
    const Wide result = magnitude / m_denominator + (goesUp ? 1 : 0);
    if (result > std::numeric_limits<qint64>::max())
        refuseOverflow();
    return static_cast<qint64>(m_numerator < 0 ? -result : result);
}

} // namespace diwan
