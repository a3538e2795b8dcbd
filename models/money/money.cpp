#include "models/money/money.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <stdexcept>

namespace diwan {

Money Money::exactly(Decimal amount, Currency currency)
{
    if (amount.scale() > currency.decimals()) {
        refuseValue(
            currency.decimals() == 0
                ? Text::tr("%1 has no decimals.").arg(currency.code())
                : Text::tr("%1 has only %n decimals.", nullptr, forPlural(currency.decimals())).arg(currency.code()));
    }
    return rounded(Fraction(amount), currency, Rounding::Down);
}

Money Money::rounded(const Fraction& amount, Currency currency, Rounding rounding)
{
    return {(amount / Fraction(Decimal(1, currency.decimals()))).rounded(rounding), currency};
}

Money Money::times(const Fraction& factor, Rounding rounding) const
{
    return {(Fraction(m_minorUnits) * factor).rounded(rounding), m_currency};
}

Money Money::operator+(const Money& other) const
{
    requireSameCurrency(other);
    qint64 sum = 0;
    if (qAddOverflow(m_minorUnits, other.m_minorUnits, &sum))
        refuseOverflow();
    return {sum, m_currency};
}

Money Money::operator-() const
{
    qint64 negated = 0;
    if (qSubOverflow(qint64{0}, m_minorUnits, &negated))
        refuseOverflow();
    return {negated, m_currency};
}

std::strong_ordering Money::operator<=>(const Money& other) const
{
    requireSameCurrency(other);
    return m_minorUnits <=> other.m_minorUnits;
}

QString Money::toString() const
{
    return Decimal(m_minorUnits, m_currency.decimals()).toString(m_currency.decimals());
}

QString Money::toStringWithCode() const
{
    return toString() + u' ' + m_currency.code();
}

void Money::requireSameCurrency(const Money& other) const
{
    if (m_currency != other.m_currency)
        throw std::logic_error("Amounts in different currencies cannot be combined");
}

Money shareOf(const Money& amount, const Money& part, const Money& whole)
{
    return whole.isZero() ? Money::zero(amount.currency())
                          : amount.times(Fraction(part.minorUnits()) / Fraction(whole.minorUnits()), Rounding::HalfUp);
}

QList<Money> spread(const Money& amount, const QList<qint64>& weights)
{
    const Currency currency = amount.currency();
    Money whole = Money::zero(currency);
    for (const qint64 weight : weights)
        whole += {weight, currency};
    QList<Money> shares;
    Money reached = Money::zero(currency);
    Money given = reached;
    for (const qint64 weight : weights) {
        reached += {weight, currency};
        shares += shareOf(amount, reached, whole) - given;
        given += shares.last();
    }
    return shares;
}

void Totals::add(const Money& amount)
{
    if (const auto [sum, isNew] = m_sums.try_emplace(amount.currency(), amount); !isNew)
        sum->second += amount;
}

Money Totals::in(Currency currency) const
{
    const auto found = m_sums.find(currency);
    return found == m_sums.end() ? Money::zero(currency) : found->second;
}

QList<Money> Totals::amounts() const
{
    QList<Money> list;
    for (const auto& [currency, sum] : m_sums)
        list << sum;
    return list;
}

QJsonObject Totals::toJson() const
{
    QJsonObject json;
    for (const auto& [currency, sum] : m_sums)
        json.insert(currency.code(), sum.toString());
    return json;
}

} // namespace diwan
