#include "models/contracts/terms.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/money/amounts.h"

namespace diwan {

namespace {

constexpr int mostMonths = 600;

/// Due date k is counted from one day, never from the due date before it, which a short month may have cut.
struct DueDates {
    QDate from;
    int firstMonth;

    [[nodiscard]] QDate at(int index) const { return from.addMonths(firstMonth + index); }
};

Decimal parseRate(const QString& text)
{
    const Decimal rate = Decimal::parse(text);
    if (rate.units() < 0)
        refuseValue(Text::tr("The rate cannot be negative."));
    return rate;
}

std::optional<DueDates> readDueDates(Violations& violations, const TermsRequest& request)
{
    const bool hasStart = !request.start.isEmpty();
    if (hasStart != request.firstDue.isEmpty()) {
        violations.add("start", request.start, Text::tr("Give either the start or the first due date."));
        return std::nullopt;
    }
    const auto day = violations.read(hasStart ? QString("start") : QString("first-due"),
                                     hasStart ? request.start : request.firstDue, [](const QString& text) {
                                         const QDate date = parseIsoDate(text);
                                         if (date.year() < 1900 || date.year() > 2200)
                                             refuseValue(Text::tr("The year must be from 1900 to 2200."));
                                         return date;
                                     });
    return day ? std::optional(DueDates{*day, hasStart ? 1 : 0}) : std::nullopt;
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

} // namespace

std::optional<Terms> readTerms(Violations& violations, const TermsRequest& request, Currency defaultCurrency)
{
    Violations found;
    const auto currency = readCurrency(found, request.currency, defaultCurrency);
    const auto optionalAmount = [&](const QString& field, const QString& text, auto require) {
        return text.isEmpty() ? std::nullopt : readAmount(found, field, text, currency, require);
    };
    const auto cost = readAmount(found, "cost", request.cost, currency);
    const auto downPayment = optionalAmount("down-payment", request.downPayment, requireNotNegative);
    const auto agreedProfit = optionalAmount("profit", request.profit, requireNotNegative);
    const auto unit = optionalAmount("round-to", request.roundTo, requirePositive);
    const auto rate = request.rate.isEmpty() ? std::nullopt : found.read("rate", request.rate, parseRate);
    const auto method = found.read("method", request.method, parseCodeOrDefault<ProfitMethod>);
    const auto months =
        found.read("months", request.months, [](const QString& text) { return parseWholeNumber(text, 1, mostMonths); });
    const auto dues = readDueDates(found, request);
    if (request.rate.isEmpty() == request.profit.isEmpty())
        found.add("rate", request.rate, Text::tr("Give either a rate or a fixed profit."));
    if (cost && downPayment && *downPayment >= *cost) {
        found.add("down-payment", request.downPayment,
                  Text::tr("The down payment must be less than the cost, %1.").arg(cost->toStringWithCode()));
    }
    violations.add(found);
    if (!found.isEmpty())
        return std::nullopt;

    const auto work = [&](const QString&) {
        const Money zero = Money::zero(*currency);
        Terms terms{*cost, downPayment.value_or(zero), agreedProfit.value_or(zero), rate, *method, dues->at(-1)};
        if (rate) {
            const Fraction share = Fraction::percent(*rate) * Fraction(*months) / Fraction(12);
            terms.profit = (terms.cost - terms.downPayment).times(share, Rounding::HalfUp);
        }
        terms.schedule = flatSchedule(terms, *months, *dues, unit.value_or(Money(1, *currency)));
        return terms;
    };
    return unit ? violations.read("round-to", request.roundTo, work) : violations.read("cost", request.cost, work);
}

} // namespace diwan
