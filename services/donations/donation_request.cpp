#include "services/donations/donation_request.h"

#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/payments/request_keys.h"

namespace diwan {

Checked<Person> DonationRequest::checkDonor(Validator& validator) const
{
    return validator.nested("donor", donor);
}

Checked<Money> DonationRequest::checkAmount(Validator& validator) const
{
    const auto unit = checkCurrency(validator, currency);
    return inCurrency(validator, validator.required("amount", amount, rule::number | rule::positive), unit);
}

Checked<DonationRequest::Booking> DonationRequest::checkBooking(Validator& validator) const
{
    const auto day = checkBookingDate(validator, date);
    return combineInto<Booking>(day, checkRequestKey(validator, key));
}

void DonationRequest::check(Validator& validator) const
{
    checkDonor(validator);
    checkAmount(validator);
    checkBooking(validator);
}

} // namespace diwan
