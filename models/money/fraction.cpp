#include "models/money/fraction.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <limits>
#include <stdexcept>
#include <utility>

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

Fraction Fraction::reduced() const
{
    Wide divisor = m_denominator;
    for (Wide rest = m_numerator < 0 ? -m_numerator : m_numerator; rest != 0;)
        divisor = std::exchange(rest, divisor % rest);
    return {m_numerator / divisor, m_denominator / divisor};
}

Fraction Fraction::operator+(const Fraction& other) const
{
    // The least factors that bring the two denominators together.
    const Fraction factors = Fraction(m_denominator, other.m_denominator).reduced();
    const auto left = timesIfItFits({factors.m_denominator, factors.m_denominator});
    const auto right = other.timesIfItFits({factors.m_numerator, factors.m_numerator});
    Wide numerator = 0;
    if (!left || !right || __builtin_add_overflow(left->m_numerator, right->m_numerator, &numerator))
        refuseOverflow();
    return Fraction(numerator, left->m_denominator).reduced();
}

std::optional<Fraction> Fraction::timesIfItFits(const Fraction& other) const
{
    Wide numerator = 0;
    Wide denominator = 0;
    if (__builtin_mul_overflow(m_numerator, other.m_numerator, &numerator)
        || __builtin_mul_overflow(m_denominator, other.m_denominator, &denominator))
        return std::nullopt;
    return Fraction(numerator, denominator);
}

// Common factors are taken out only when it is needed, since that is slow.
Fraction Fraction::operator*(const Fraction& other) const
{
    if (const auto product = timesIfItFits(other))
        return *product;
    const Fraction left = reduced();
    const Fraction right = other.reduced();
    const auto product = Fraction(left.m_numerator, right.m_denominator)
                             .reduced()
                             .timesIfItFits(Fraction(right.m_numerator, left.m_denominator).reduced());
    if (!product)
        refuseOverflow();
    return *product;
}

Fraction Fraction::operator/(const Fraction& other) const
{
    return *this * Fraction(other.m_denominator, other.m_numerator);
}

Decimal Fraction::toDecimal(int mostDecimals) const
{
    return Decimal((*this / Fraction(Decimal(1, mostDecimals))).rounded(Rounding::HalfUp), mostDecimals);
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
