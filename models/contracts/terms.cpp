#include "models/contracts/terms.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"

namespace diwan {

namespace {

/// Due date k is counted from one day, never from the due date before it, which a short month may have cut.
struct DueDates {
    QDate from;
    int firstMonth;

    [[nodiscard]] QDate at(int index) const { return from.addMonths(firstMonth + index); }
};

DueDates dueDatesFrom(std::optional<QDate> start, std::optional<QDate> firstDue)
{
    if (start.has_value() == firstDue.has_value())
        refuseValue(Text::tr("Give either the start or the first due date."));
    return start ? DueDates{*start, 1} : DueDates{*firstDue, 0};
}

std::optional<Decimal> requireRateOrProfit(std::optional<Decimal> rate, std::optional<Decimal> profit)
{
    if (rate.has_value() == profit.has_value())
        refuseValue(Text::tr("Give either a rate or a fixed profit."));
    return rate;
}

Money requireLessThanCost(const Money& downPayment, const Money& cost)
{
    if (downPayment >= cost)
        refuseValue(Text::tr("The down payment must be less than the cost, %1.").arg(cost.toStringWithCode()));
    return downPayment;
}

Money profitOrZero(std::optional<Decimal> profit, Currency currency)
{
    return Money::exactly(profit.value_or(Decimal()), currency);
}

Money unitOrSmallest(std::optional<Decimal> unit, Currency currency)
{
    return unit ? Money::exactly(*unit, currency) : Money(1, currency);
}

Terms priceAndSchedule(Terms terms, int months, DueDates dues, const Money& unit)
{
    SchedulePlan plan{terms.cost - terms.downPayment, terms.method, terms.ratePercent, terms.profit, {}, unit};
    for (int index = 0; index < months; ++index)
        plan.dues += dues.at(index);
    terms.start = dues.at(-1);
    terms.schedule = makeSchedule(plan);
    terms.profit = Money::zero(unit.currency());
    for (const Instalment& row : std::as_const(terms.schedule))
        terms.profit += row.profit;
    std::ignore = terms.price(); // It refuses a price that would not fit.
    terms.effectiveRatePercent = (Fraction(monthlyRateOfReturn(terms.schedule)) * Fraction(1'200)).toDecimal(2);
    // Every schedule but a flat one has its profit at the rate of return already.
    if (terms.recognition == Recognition::Effective && terms.method != ProfitMethod::Flat)
        std::ranges::transform(terms.schedule, std::back_inserter(terms.profitByMonth), &Instalment::profit);
    else
        terms.profitByMonth = allotProfit(terms.schedule, terms.profit, terms.recognition);
    return terms;
}

} // namespace

QList<std::pair<QString, QString>> Terms::inWords() const
{
    const QString spread = ratePercent
                               ? Text::tr("%1, at %2 % a year").arg(titleOf(method), formatDecimal(*ratePercent))
                               : Text::tr("%1, with a fixed profit").arg(titleOf(method));
    return {{Text::tr("Cost"),
             directCosts.isZero()
                 ? formatMoney(cost)
                 : Text::tr("%1, of which %2 is direct costs").arg(formatMoney(cost), formatAmount(directCosts))},
            {Text::tr("Down payment"), formatMoney(downPayment)},
            {Text::tr("Schedule"), spread},
            {Text::tr("Effective rate"),
             Text::tr("%1 % a year, on what is still owed").arg(formatDecimal(effectiveRatePercent, 2))}};
}

Checked<Terms> TermsRequest::check(Validator& validator) const
{
    constexpr auto aboveZero = rule::number | rule::positive;
    constexpr auto zeroOrMore = rule::number | rule::notNegative;
    constexpr auto day = rule::date | rule::years(1900, 2200);

    const auto code = checkCurrency(validator, currency);
    const auto paid = inCurrency(validator, validator.required("cost", cost, aboveZero), code);
    const auto direct = inCurrency(validator, validator.optional("direct-costs", directCosts, zeroOrMore, {}), code);
    const auto bought = validator.across(paid.field, std::plus(), paid, direct);
    const auto down = inCurrency(validator, validator.optional("down-payment", downPayment, zeroOrMore, {}), code);
    const auto percent = validator.optional("rate", rate, zeroOrMore);
    const auto sum = validator.optional("profit", profit, zeroOrMore);
    const auto step = validator.optional("round-to", roundTo, aboveZero);
    const auto spread = validator.optional("method", method, rule::oneOf<ProfitMethod>, ProfitMethod::Flat);
    const auto earned =
        validator.optional("recognition", recognition, rule::oneOf<Recognition>, Recognition::Effective);
    const auto count = validator.required("months", months, rule::range(1, 600));
    const auto from = validator.optional("start", start, day);
    const auto first = validator.optional("first-due", firstDue, day);

    const auto agreedRate = validator.across(percent.field, requireRateOrProfit, percent, sum);
    const auto agreedProfit = validator.across(sum.field, profitOrZero, sum, code);
    const auto unit = validator.across(step.field, unitOrSmallest, step, code);
    const auto dues = validator.across(from.field, dueDatesFrom, from, first);
    const auto paidDown = validator.across(down.field, requireLessThanCost, down, bought);
    const auto agreed = combineInto<Terms>(bought, direct, paidDown, agreedProfit, agreedRate, spread, earned);
    return validator.across(roundTo.isEmpty() ? bought.field : unit.field, priceAndSchedule, agreed, count, dues, unit);
}

} // namespace diwan
