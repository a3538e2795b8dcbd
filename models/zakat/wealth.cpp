#include "models/zakat/wealth.h"

namespace diwan {

Wealth::Wealth(const Holding& holding, const AssessmentBasis& basis)
    : m_holding(holding)
    , m_basis(basis)
{
    m_currencies.append(holding.currency);
    for (const AccountHistory& account : holding.accounts) {
        if (!m_currencies.contains(account.currency))
            m_currencies.append(account.currency);
    }
}

Money Wealth::sumIn(Currency currency, QDate day) const
{
    Money sum = Money::zero(currency);
    for (const AccountHistory& account : m_holding.accounts) {
        if (account.currency == currency)
            sum += account.countedOn(day);
    }
    return sum;
}

Money Wealth::converted(const Money& amount, QDate day) const
{
    if (amount.currency() == m_holding.currency || amount.isZero())
        return {amount.minorUnits(), m_holding.currency};
    const Fraction grams = amount.exact() / m_basis.in(amount.currency()).priceOn(Metal::Gold, day).perGram();
    return m_basis.in(m_holding.currency).priceOn(Metal::Gold, day).valueOf(grams);
}

Money Wealth::valued(QDate day, QDate priceDay) const
{
    Money total = Money::zero(m_holding.currency);
    for (const Currency currency : m_currencies)
        total += converted(sumIn(currency, day), priceDay);
    return total;
}

bool Wealth::isNothingOn(QDate day) const
{
    bool hasAssets = false;
    bool hasDebts = false;
    for (const Currency currency : m_currencies) {
        const Money sum = sumIn(currency, day);
        hasAssets |= sum.isPositive();
        hasDebts |= sum.isNegative();
    }
    return !hasAssets || (hasDebts && !on(day).isPositive());
}

bool Wealth::canBeValuedOn(QDate day) const
{
    const auto isPriced = [&](Currency currency) { return m_basis.in(currency).hasPriceOn(Metal::Gold, day); };
    return std::ranges::all_of(m_currencies, [&](Currency currency) {
        return currency == m_holding.currency || sumIn(currency, day).isZero()
               || (isPriced(currency) && isPriced(m_holding.currency));
    });
}

bool Wealth::risesOn(QDate day) const
{
    return std::ranges::any_of(m_currencies, [&](Currency in) { return sumIn(in, day) > sumIn(in, day.addDays(-1)); });
}

bool Wealth::fallsOn(QDate day) const
{
    return std::ranges::any_of(m_currencies, [&](Currency in) { return sumIn(in, day) < sumIn(in, day.addDays(-1)); });
}

Wealth::Lowest Wealth::lowestCombined(QDate first, QDate last) const
{
    Lowest lowest{first, valued(first, last)};
    for (const QDate day : m_holding.changesUpTo(last)) {
        if (day <= first)
            continue;
        if (const Money amount = valued(day, last); amount < lowest.amount)
            lowest = {day, amount};
    }
    return lowest;
}

Wealth::Lowest Wealth::lowestOf(const AccountHistory& account, QDate first, QDate last)
{
    if (account.exemptionOn(last) != Exemption::None)
        return {last, Money::zero(account.currency)};
    Lowest lowest{first, account.countedOn(first)};
    const auto consider = [&](QDate day) {
        if (day > first && day <= last && account.countedOn(day) < lowest.amount)
            lowest = {day, account.countedOn(day)};
    };
    std::ranges::for_each(account.balances, consider, &Balance::date);
    std::ranges::for_each(account.exemptions, consider, &ExemptionChange::from);
    return lowest;
}

Money Wealth::lowestEach(QDate first, QDate last) const
{
    Totals sums;
    for (const AccountHistory& account : m_holding.accounts)
        sums.add(lowestOf(account, first, last).amount);
    Money total = Money::zero(m_holding.currency);
    for (const Money& sum : sums.amounts())
        total += converted(sum, last);
    return total;
}

} // namespace diwan
