#include "services/zakat/assessment_request.h"

#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"

namespace diwan {

Checked<NisabRequest::Valid> NisabRequest::check(Validator& validator) const
{
    const auto unit = checkCurrency(validator, currency);
    return combineInto<Valid>(unit, checkDate(validator, date));
}

Checked<AssessmentRequest::Valid> AssessmentRequest::check(Validator& validator) const
{
    const auto number = validator.required("account", account, rule::label);
    return combineInto<Valid>(number, checkDate(validator, date));
}

Checked<QDate> RunDateRequest::check(Validator& validator) const
{
    return checkBookingDate(validator, date);
}

} // namespace diwan
