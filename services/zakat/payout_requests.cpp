#include "services/zakat/payout_requests.h"

#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/funds/fund_requests.h"
#include "services/payments/request_keys.h"

namespace diwan {

Checked<Recipient> RecipientRequest::check(Validator& validator) const
{
    const auto who = person.check(validator);
    const auto kind = validator.required("class", recipientClass, rule::oneOf<RecipientClass>);
    const auto about = validator.optional("note", note, rule::label, {});
    return combineInto<Recipient>(Checked<RecipientId>{RecipientId()}, who, kind, about, Checked<bool>{isActive});
}

RecipientRequest RecipientRequest::from(const Recipient& recipient)
{
    return {recipient.person, codeOf(recipient.recipientClass), recipient.note, recipient.isActive};
}

Checked<Payout> PayoutRequest::check(Validator& validator) const
{
    const auto who = validator.required("recipient", recipient, rule::label);
    const auto kind = validator.required("class", recipientClass, rule::oneOf<RecipientClass>);
    const auto unit = checkCurrency(validator, currency);
    const auto sum = inCurrency(validator, validator.required("amount", amount, rule::number | rule::positive), unit);
    const auto day = checkBookingDate(validator, date);
    const auto by = checkWayOfPayingOut(validator, method, PaymentMethod::Cash);
    const auto why = validator.optional("note", note, rule::label, {});
    checkRequestKey(validator, key);
    return combineInto<Payout>(who, kind, sum, day, by, why);
}

Checked<FundPeriodRequest::Valid> FundPeriodRequest::check(Validator& validator) const
{
    const auto unit = checkCurrency(validator, currency);
    const auto last = validator.optional("to", to, rule::date, validator.context().today);
    const auto first = validator.optional("from", from, rule::date, QDate(last.value.value_or(QDate()).year(), 1, 1));
    return combineInto<Valid>(unit, first, validator.across(last.field, requireEndOfPeriod, first, last));
}

} // namespace diwan
