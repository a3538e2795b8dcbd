#include "services/funds/fund_requests.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/payments/request_keys.h"

namespace diwan {
namespace {

QString requireFundName(const QString& name)
{
    if (fundCodeFor(name).isEmpty())
        refuseValue(Text::tr("A fund's name needs a letter or a digit."));
    return name;
}

PaymentMethod requireNotCard(PaymentMethod method)
{
    if (method == PaymentMethod::Card)
        refuseValue(Text::tr("Choose cash, transfer or cheque."));
    return method;
}

} // namespace

Checked<PaymentMethod> checkWayOfPayingOut(Validator& validator, const QString& text, PaymentMethod usual)
{
    return validator.optional("by", text, rule::oneOf<PaymentMethod> | Constraint(requireNotCard), usual);
}

Checked<Fund> FundRequest::check(Validator& validator) const
{
    const auto title = validator.required("name", name, rule::oneLine | rule::length(60) | Constraint(requireFundName));
    const auto sort = validator.optional("kind", kind, rule::oneOf<FundKind>, FundKind::Restricted);
    const auto aim = validator.optional("purpose", purpose, rule::label, {});
    const auto goal = validator.optional("target", target, rule::number | rule::positive);
    const auto unit = checkCurrency(validator, currency);
    const auto asMoney = [](const std::optional<Decimal>& number, Currency in) {
        return number ? std::optional(Money::exactly(*number, in)) : std::nullopt;
    };
    const auto fund = [this](const QString& called, FundKind is, const QString& isFor,
                             const std::optional<Money>& sum) {
        return Fund{fundCodeFor(called), is, called, isFor, sum, isClosed};
    };
    return combine(fund, title, sort, aim, validator.across(goal.field, asMoney, goal, unit));
}

FundRequest FundRequest::from(const Fund& fund)
{
    return {fund.title(),
            codeOf(fund.kind),
            fund.purpose,
            fund.target ? fund.target->toString() : QString(),
            fund.target ? fund.target->currency().code() : QString(),
            fund.isClosed};
}

JournalEntry Movement::journalEntry(qint64 id) const
{
    JournalEntry entry{date, "fund_movement", id};
    const QString holding = account::holding(method);
    if (kind == MovementKind::Spending)
        return entry.move(amount, account::spending + fund, holding, fund);
    if (kind == MovementKind::Return)
        return entry.move(amount, holding, account::returns + fund, fund);
    return entry.move(amount, account::transfers + fund, holding, fund)
        .move(amount, holding, account::transfers + toFund, toFund);
}

Checked<Movement> MovementRequest::check(Validator& validator) const
{
    const auto from = validator.required("fund", fund, rule::label);
    const auto to =
        kind == MovementKind::Transfer ? validator.required("to", toFund, rule::label) : Checked<QString>{QString()};
    const auto unit = checkCurrency(validator, currency);
    const auto sum = inCurrency(validator, validator.required("amount", amount, rule::number | rule::positive), unit);
    const auto by = checkWayOfPayingOut(validator, method, PaymentMethod::Transfer);
    const auto day = checkBookingDate(validator, date);
    const auto paid =
        kind == MovementKind::Spending ? validator.required("payee", payee, rule::label) : Checked<QString>{QString()};
    const auto why = validator.required("note", note, rule::label);
    checkRequestKey(validator, key);
    return combineInto<Movement>(Checked<MovementKind>{kind}, from, to, sum, day, by, paid, why);
}

} // namespace diwan
