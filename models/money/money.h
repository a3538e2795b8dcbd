// An exact amount: 64-bit minor units of one currency. Overflow is refused, and mixing currencies is a bug.
#pragma once

#include "models/money/currency.h"
#include "models/money/fraction.h"

#include <QJsonObject>

#include <map>

namespace diwan {

class Money {
public:
    Money(qint64 minorUnits, Currency currency)
        : m_minorUnits(minorUnits)
        , m_currency(currency)
    {
    }

    static Money zero(Currency currency) { return {0, currency}; }

    /// Refuses more decimals than the currency has: an amount is never rounded on the way in.
    static Money exactly(Decimal amount, Currency currency);
    static Money parse(const QString& text, Currency currency) { return exactly(Decimal::parse(text), currency); }
    static Money rounded(const Fraction& amount, Currency currency, Rounding rounding);

    [[nodiscard]] qint64 minorUnits() const { return m_minorUnits; }
    [[nodiscard]] Currency currency() const { return m_currency; }
    [[nodiscard]] bool isZero() const { return m_minorUnits == 0; }
    [[nodiscard]] bool isPositive() const { return m_minorUnits > 0; }
    [[nodiscard]] bool isNegative() const { return m_minorUnits < 0; }

    [[nodiscard]] Fraction exact() const { return Fraction(Decimal(m_minorUnits, m_currency.decimals())); }
    [[nodiscard]] Money times(const Fraction& factor, Rounding rounding) const;
    [[nodiscard]] Money operator+(const Money& other) const;
    [[nodiscard]] Money operator-(const Money& other) const { return *this + -other; }
    [[nodiscard]] Money operator-() const;
    Money& operator+=(const Money& other) { return *this = *this + other; }

    [[nodiscard]] bool operator==(const Money&) const = default;
    [[nodiscard]] std::strong_ordering operator<=>(const Money& other) const;

    [[nodiscard]] QString toString() const; ///< "1250.00"
    [[nodiscard]] QString toStringWithCode() const; ///< "1250.00 USD"

private:
    void requireSameCurrency(const Money& other) const;

    qint64 m_minorUnits;
    Currency m_currency;
};

/// As much of `amount` as `part` is of `whole`, rounded half up. Nothing if `whole` is zero.
Money shareOf(const Money& amount, const Money& part, const Money& whole);
/// Splits an amount by weights. It is the running total that is rounded, so the shares add up, and none is a whole unit
/// from its exact value.
QList<Money> spread(const Money& amount, const QList<qint64>& weights);

/// A sum for each currency, in the order of their codes.
class Totals {
public:
    void add(const Money& amount);
    [[nodiscard]] Money in(Currency currency) const;
    [[nodiscard]] QList<Money> amounts() const;
    [[nodiscard]] bool isEmpty() const { return m_sums.empty(); }
    [[nodiscard]] QJsonObject toJson() const; ///< {"USD": "1250.00"}

    [[nodiscard]] bool operator==(const Totals&) const = default;

private:
    std::map<Currency, Money> m_sums;
};

} // namespace diwan
