#include "models/contracts/earning.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

QList<Money> byRateOfReturn(const QList<Instalment>& schedule, const Money& profit)
{
    const Fraction rate(monthlyRateOfReturn(withProfitSpread(schedule, profit)));
    Money balance = totalOf(schedule) - profit;
    Money left = profit;
    QList<Money> shares;
    for (const Instalment& row : schedule) {
        const Money share = std::clamp(balance.times(rate, Rounding::HalfUp), Money::zero(left.currency()), left);
        shares += share;
        left += -share;
        balance += share - row.amount();
    }
    shares.last() += left;
    return shares;
}

} // namespace

QString titleOf(Recognition recognition)
{
    return std::array{Text::tr("By rate of return"), Text::tr("In equal shares"), Text::tr("By the sum of digits")}.at(
        size_t(recognition));
}

QList<Money> allotProfit(const QList<Instalment>& schedule, const Money& profit, Recognition recognition)
{
    // What a customer has paid far ahead can leave a debt that is nearly all profit, and so has no rate of return.
    constexpr qint64 mostProfitPerUnitOfCost = 1'000;
    const bool hasRate = (totalOf(schedule) - profit).minorUnits() > profit.minorUnits() / mostProfitPerUnitOfCost;
    if (recognition == Recognition::Effective && hasRate)
        return byRateOfReturn(schedule, profit);
    QList<qint64> weights;
    for (qsizetype monthsLeft = schedule.size(); monthsLeft > 0; --monthsLeft)
        weights += recognition == Recognition::RuleOf78 ? monthsLeft : 1;
    return spread(profit, weights);
}

EarningPlan::EarningPlan(QDate start, const QList<Instalment>& schedule, const QList<Money>& shares)
    : m_start(start)
{
    m_periods.reserve(schedule.size());
    for (qsizetype index = 0; index < schedule.size(); ++index)
        m_periods += Period{schedule[index].due, shares.at(index)};
}

Money EarningPlan::allottedAfter(QDate day) const
{
    Money left = Money::zero(m_periods.first().share.currency());
    QDate from = m_start;
    for (const auto& [end, share] : m_periods) {
        if (day < end && day <= from)
            left += share;
        else if (day < end)
            left += share - share.times(Fraction(from.daysTo(day)) / Fraction(from.daysTo(end)), Rounding::HalfUp);
        from = end;
    }
    return left;
}

Money EarningPlan::unearnedOn(QDate day) const
{
    return allottedAfter(day).times(m_scale, Rounding::HalfUp);
}

void EarningPlan::lowerTo(const Money& unearned, QDate day)
{
    const qint64 allotted = allottedAfter(day).minorUnits();
    m_scale = allotted == 0 ? Fraction(0) : Fraction(unearned.minorUnits()) / Fraction(allotted);
}

} // namespace diwan
