#include "models/validation/fields.h"

#include "models/validation/rules.h"
#include "models/validation/validator.h"

namespace diwan {

Checked<Currency> checkCurrency(Validator& validator, const QString& text)
{
    if (const auto ofBook = validator.context().currency)
        return validator.optional("currency", text, rule::currency, *ofBook);
    return validator.required("currency", text, rule::currency);
}

Checked<Money> inCurrency(Validator& validator, const Checked<Decimal>& number, const Checked<Currency>& currency)
{
    return validator.across(number.field, Money::exactly, number, currency);
}

Checked<QDate> checkDate(Validator& validator, const QString& text)
{
    return validator.optional("date", text, rule::date | Constraint(requireModern), validator.context().today);
}

Checked<QDate> checkBookingDate(Validator& validator, const QString& text)
{
    return validator.optional("date", text, rule::bookingDate, validator.context().today);
}

} // namespace diwan
