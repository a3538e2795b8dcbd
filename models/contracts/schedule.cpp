#include "models/contracts/schedule.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <ranges>

namespace diwan {

namespace {

// (1 + rate) to the power of 600 has no exact fraction in 128 bits, so discounting keeps 15 decimals at each step.
constexpr qint64 oneInFixedPoint = 1'000'000'000'000'000;
constexpr int rateDecimals = 12;

/// Of monthly payments, the first a month away.
qint64 presentValue(const std::vector<qint64>& payments, const Fraction& monthlyRate)
{
    const Fraction growth = Fraction(1) + monthlyRate;
    qint64 value = 0;
    for (const qint64 payment : std::views::reverse(payments))
        value = (Fraction(value + payment) / growth).rounded(Rounding::HalfUp);
    return value;
}

Money toNearest(const Fraction& minorUnits, const Money& unit)
{
    const qint64 units = (minorUnits / Fraction(unit.minorUnits())).rounded(Rounding::HalfUp);
    return unit.times(Fraction(units), Rounding::HalfUp);
}

Fraction unitsOver(const Money& amount, qsizetype parts)
{
    return Fraction(amount.minorUnits()) / Fraction(parts);
}

struct RowRule {
    /// Given the principal that is still owed, and the row's number from 0.
    std::function<Money(const Money& balance, qsizetype row)> profit;
    std::function<Money(const Money& profit)> amount;
    std::optional<Money> totalProfit; ///< If it is fixed, the last row takes what is left of it.
};

QList<Instalment> rowsBy(const SchedulePlan& plan, const RowRule& rule)
{
    QList<Instalment> schedule;
    Money balance = plan.financed;
    std::optional<Money> profitLeft = rule.totalProfit;
    for (const QDate due : plan.dues) {
        const bool isLast = schedule.size() == plan.dues.size() - 1;
        Money profit = rule.profit(balance, schedule.size());
        if (profitLeft) {
            profit = isLast ? *profitLeft : std::min(profit, *profitLeft);
            *profitLeft += -profit;
        }
        const Instalment row{due, isLast ? balance : rule.amount(profit) - profit, profit};
        if (!row.amount().isPositive() || row.principal.isNegative() || row.principal > balance) {
            refuseValue(Text::tr("The price cannot be split into so many instalments in whole units of %1. Choose "
                                 "fewer months, or a smaller unit.")
                            .arg(plan.unit.toStringWithCode()));
        }
        balance += -row.principal;
        schedule += row;
    }
    return schedule;
}

auto onBalanceAt(const Fraction& monthlyRate)
{
    return [monthlyRate](const Money& balance, qsizetype) { return balance.times(monthlyRate, Rounding::HalfUp); };
}

auto always(const Money& amount)
{
    return [amount](const auto&...) { return amount; };
}

RowRule flatRule(const SchedulePlan& plan, const Money& profit)
{
    const qsizetype months = plan.dues.size();
    return {always(toNearest(unitsOver(profit, months), {1, profit.currency()})),
            always(toNearest(unitsOver(plan.financed + profit, months), plan.unit)), profit};
}

RowRule annuityRule(const SchedulePlan& plan, const std::optional<Fraction>& monthlyRate)
{
    if (!monthlyRate) {
        // The instalments are those of a flat schedule, and only their split differs.
        RowRule rule = flatRule(plan, plan.fixedProfit);
        rule.profit = onBalanceAt(Fraction(monthlyRateOfReturn(rowsBy(plan, rule))));
        return rule;
    }
    const qint64 worthOfOne = presentValue(std::vector(size_t(plan.dues.size()), oneInFixedPoint), *monthlyRate);
    const Fraction level = unitsOver(plan.financed, worthOfOne) * Fraction(oneInFixedPoint);
    return {onBalanceAt(*monthlyRate), always(toNearest(level, plan.unit)), {}};
}

RowRule equalPrincipalRule(const SchedulePlan& plan, const std::optional<Fraction>& monthlyRate)
{
    const qsizetype months = plan.dues.size();
    const Money principal = toNearest(unitsOver(plan.financed, months), {1, plan.financed.currency()});
    const auto amount = [principal, unit = plan.unit](const Money& profit) {
        return toNearest(Fraction((principal + profit).minorUnits()), unit);
    };
    if (monthlyRate)
        return {onBalanceAt(*monthlyRate), amount, {}};
    // The balance falls in equal steps, and so does each row's share of the profit.
    const auto falling = [total = plan.fixedProfit, months](const Money&, qsizetype row) {
        return total.times(Fraction(2 * (months - row)) / Fraction(months * (months + 1)), Rounding::HalfUp);
    };
    return {falling, amount, plan.fixedProfit};
}

} // namespace

QString titleOf(ProfitMethod method)
{
    return std::array{Text::tr("Flat"), Text::tr("Annuity"), Text::tr("Equal principal")}.at(size_t(method));
}

QList<Instalment> makeSchedule(const SchedulePlan& plan)
{
    const std::optional<Fraction> monthlyRate =
        plan.ratePercent ? std::optional(Fraction::percent(*plan.ratePercent) / Fraction(12)) : std::nullopt;
    if (plan.method == ProfitMethod::Annuity)
        return rowsBy(plan, annuityRule(plan, monthlyRate));
    if (plan.method == ProfitMethod::EqualPrincipal)
        return rowsBy(plan, equalPrincipalRule(plan, monthlyRate));
    return rowsBy(plan, flatRule(plan, monthlyRate ? plan.financed.times(*monthlyRate * Fraction(plan.dues.size()),
                                                                         Rounding::HalfUp)
                                                   : plan.fixedProfit));
}

Money totalOf(const QList<Instalment>& schedule)
{
    Money total = Money::zero(schedule.first().principal.currency());
    for (const Instalment& row : schedule)
        total += row.amount();
    return total;
}

QList<Instalment> withProfitSpread(QList<Instalment> schedule, const Money& profit)
{
    QList<qint64> amounts;
    for (const Instalment& row : std::as_const(schedule))
        amounts += row.amount().minorUnits();
    for (qsizetype index = 0; const Money& share : spread(profit, amounts)) {
        Instalment& row = schedule[index++];
        row = {row.due, row.amount() - share, share};
    }
    return schedule;
}

Decimal monthlyRateOfReturn(const QList<Instalment>& schedule)
{
    const Money total = totalOf(schedule);
    Money principal = total;
    for (const Instalment& row : schedule)
        principal += -row.profit;
    if (total == principal)
        return {};
    // As shares of the total, so that any amount fits.
    const auto scaled = [&total](const Money& amount) {
        return (unitsOver(amount, total.minorUnits()) * Fraction(oneInFixedPoint)).rounded(Rounding::HalfUp);
    };
    std::vector<qint64> payments;
    for (const Instalment& row : schedule)
        payments.push_back(scaled(row.amount()));
    // No month can earn more than all the profit.
    qint64 low = 0;
    qint64 high = (unitsOver(total - principal, principal.minorUnits()) / Fraction(Decimal(1, rateDecimals)))
                      .rounded(Rounding::Up);
    while (low < high) {
        const qint64 middle = low + ((high - low) / 2);
        if (presentValue(payments, Fraction(Decimal(middle, rateDecimals))) > scaled(principal))
            low = middle + 1;
        else
            high = middle;
    }
    return Decimal(low, rateDecimals);
}

} // namespace diwan
