#include "models/contracts/terms.h"

#include "models/errors/text.h"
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

QList<Instalment> flatSchedule(const Terms& terms, int months, DueDates dues, const Money& unit)
{
    Money amountLeft = terms.price() - terms.downPayment;
    Money profitLeft = terms.profit;
    const qint64 units =
        (Fraction(amountLeft.minorUnits()) / Fraction(months) / Fraction(unit.minorUnits())).rounded(Rounding::HalfUp);
    const Money level = unit.times(Fraction(units), Rounding::HalfUp);
    const Money levelProfit = terms.profit.times(Fraction(1) / Fraction(months), Rounding::HalfUp);

    QList<Instalment> schedule;
    for (int index = 0; index < months; ++index) {
        const bool isLast = index == months - 1;
        const Money amount = isLast ? amountLeft : level;
        const Money profit = isLast ? profitLeft : std::min(levelProfit, profitLeft);
        if (!amount.isPositive() || amount < profit)
            refuseValue(Text::tr("The price cannot be split into so many instalments in whole units of %1.")
                            .arg(unit.toStringWithCode()));
        schedule += Instalment{dues.at(index), amount - profit, profit};
        amountLeft += -amount;
        profitLeft += -profit;
    }
    return schedule;
}

Terms priceAndSchedule(Terms terms, int months, DueDates dues, const Money& unit)
{
    terms.start = dues.at(-1);
    if (terms.ratePercent) {
        const Fraction share = Fraction::percent(*terms.ratePercent) * Fraction(months) / Fraction(12);
        terms.profit = (terms.cost - terms.downPayment).times(share, Rounding::HalfUp);
    }
    terms.schedule = flatSchedule(terms, months, dues, unit);
    return terms;
}

} // namespace

Checked<Terms> TermsRequest::check(Validator& validator) const
{
    constexpr auto aboveZero = rule::number | rule::positive;
    constexpr auto zeroOrMore = rule::number | rule::notNegative;
    constexpr auto day = rule::date | rule::years(1900, 2200);

    const auto code = checkCurrency(validator, currency);
    const auto bought = inCurrency(validator, validator.required("cost", cost, aboveZero), code);
    const auto down = inCurrency(validator, validator.optional("down-payment", downPayment, zeroOrMore, {}), code);
    const auto percent = validator.optional("rate", rate, zeroOrMore);
    const auto sum = validator.optional("profit", profit, zeroOrMore);
    const auto step = validator.optional("round-to", roundTo, aboveZero);
    const auto spread = validator.optional("method", method, rule::oneOf<ProfitMethod>, ProfitMethod::Flat);
    const auto count = validator.required("months", months, rule::range(1, 600));
    const auto from = validator.optional("start", start, day);
    const auto first = validator.optional("first-due", firstDue, day);

    const auto agreedRate = validator.across(percent.field, requireRateOrProfit, percent, sum);
    const auto agreedProfit = validator.across(sum.field, profitOrZero, sum, code);
    const auto unit = validator.across(step.field, unitOrSmallest, step, code);
    const auto dues = validator.across(from.field, dueDatesFrom, from, first);
    const auto paidDown = validator.across(down.field, requireLessThanCost, down, bought);
    const auto agreed = combineInto<Terms>(bought, paidDown, agreedProfit, agreedRate, spread);
    return validator.across(roundTo.isEmpty() ? bought.field : unit.field, priceAndSchedule, agreed, count, dues, unit);
}

} // namespace diwan
