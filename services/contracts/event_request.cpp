#include "services/contracts/event_request.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/payments/request_keys.h"

namespace diwan {

namespace {

struct TypedEvent {
    Checked<QString> number;
    Checked<QDate> date;
    Checked<std::optional<Decimal>> amount{std::optional<Decimal>()};
    Checked<std::optional<Decimal>> rebate{std::optional<Decimal>()};
    std::optional<PaymentMethod> method;
    QString reason;
    int months = 0;
    QDate firstDue;
};

std::optional<PaymentMethod> checkMethod(Validator& validator, const EventRequest& request)
{
    const EventFields::Tender tender = EventFields::of(request.kind).tender;
    if (tender == EventFields::Tender::None)
        return std::nullopt;
    if (tender != EventFields::Tender::Supplier)
        return validator.optional("by", request.method, rule::oneOf<PaymentMethod>, PaymentMethod::Cash).value;
    const auto way = validator.optional("by", request.method, rule::oneOf<SupplierTender>, SupplierTender::Transfer);
    if (way.value && way.value != SupplierTender::OnAccount)
        return parseCode<PaymentMethod>(codeOf(*way.value));
    if (way.value && request.kind == EventKind::SupplierPayment)
        validator.violations().add("by", request.method, Text::tr("Choose transfer, cash or cheque."));
    return std::nullopt;
}

TypedEvent checkFields(Validator& validator, const EventRequest& request)
{
    using Amount = EventFields::Amount;
    constexpr auto zeroOrMore = rule::number | rule::notNegative;
    const EventFields fields = EventFields::of(request.kind);
    TypedEvent typed{validator.required("id", request.number, rule::label), checkBookingDate(validator, request.date)};

    if (fields.amount == Amount::Required && request.amount.trimmed().isEmpty())
        validator.required("amount", request.amount, rule::number);
    else if (fields.amount == Amount::ResoldFor)
        typed.amount = validator.optional(fields.amountName(), request.amount, zeroOrMore);
    else if (fields.amount != Amount::None)
        typed.amount = validator.optional("amount", request.amount, rule::number | rule::positive);
    typed.method = checkMethod(validator, request);
    if (request.kind == EventKind::Settlement)
        typed.rebate = validator.optional("rebate", request.rebate, zeroOrMore);
    if (request.kind == EventKind::Rescheduling) {
        typed.months = validator.required("months", request.months, rule::range(1, 600)).value.value_or(0);
        typed.firstDue = validator.required("first-due", request.firstDue, rule::date | rule::years(1900, 2200))
                             .value.value_or(QDate());
    }
    if (request.kind == EventKind::Reversal)
        validator.required("payment", request.payment, rule::label);
    const auto reason = fields.needsReason ? validator.required("reason", request.reason, rule::label)
                                           : validator.optional("reason", request.reason, rule::label, {});
    typed.reason = reason.value.value_or(QString());
    validator.optional("currency", request.currency, rule::currency);
    checkRequestKey(validator, request.key);
    return typed;
}

} // namespace

EventFields EventFields::of(EventKind kind)
{
    using enum EventKind;
    switch (kind) {
    case Deposit:
    case Payment:
        return {Amount::Required, Tender::FromCustomer};
    case Sale:
    case Settlement:
        return {Amount::None, Tender::FromCustomer};
    case LateChargePayment:
        return {Amount::AllByDefault, Tender::FromCustomer};
    case Refund:
        return {Amount::AllByDefault, Tender::ToCustomer};
    case Purchase:
        return {Amount::None, Tender::Supplier};
    case SupplierPayment:
        return {Amount::AllByDefault, Tender::Supplier};
    case Discount:
        return {Amount::Required, Tender::Supplier};
    case Cancellation:
    case BrokenPromise:
        return {Amount::ResoldFor, Tender::Supplier, true};
    case Waiver:
        return {Amount::Required, Tender::None, true};
    case LateChargeWaiver:
        return {Amount::AllByDefault, Tender::None, true};
    default:
        return {.needsReason = isAmong(kind, {Reversal, HardshipStart, WriteOff})};
    }
}

Checked<EventRequest::Valid> EventRequest::check(Validator& validator) const
{
    const TypedEvent typed = checkFields(validator, *this);
    return combineInto<Valid>(typed.number, typed.date);
}

ContractEvent EventRequest::eventFor(const Contract& contract, const ValidationContext& context) const
{
    Validator validator(context);
    const TypedEvent typed = checkFields(validator, *this);
    const Currency unit = contract.currency();
    if (Currency::find(currency).value_or(unit) != unit) {
        validator.violations().add("currency", currency,
                                   Text::tr("Contract %1 is in %2.").arg(contract.number, unit.code()));
    }
    const auto inUnit = [unit](std::optional<Decimal> number) {
        return number ? std::optional(Money::exactly(*number, unit)) : std::nullopt;
    };
    const auto typedSum = validator.across(typed.amount.field, inUnit, typed.amount);
    const auto typedRebate = validator.across(typed.rebate.field, inUnit, typed.rebate);
    const QDate day = validator.accept(typed.date);

    const Standing standing = contract.standingOn(std::max(day, contract.lastDate()));
    const bool holdsAsset = standing.isUnderWay() && standing.status != ContractStatus::Promised;
    if (EventFields::of(kind).amount == EventFields::Amount::ResoldFor && holdsAsset && amount.isEmpty()) {
        validator.violations().add("resold-for", {},
                                   Text::tr("The asset was bought. Give what it fetched, resold or returned."));
    }
    const Money zero = standing.zero();
    return {.kind = kind,
            .date = day,
            .amount = validator.accept(typedSum).value_or(zero),
            .method = typed.method,
            .rebate = validator.accept(typedRebate).value_or(kind == EventKind::Settlement ? standing.rebateDue : zero),
            .months = typed.months,
            .firstDue = typed.firstDue,
            .reason = typed.reason};
}

} // namespace diwan
