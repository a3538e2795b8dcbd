#include "services/zakat/price_request.h"

#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"

namespace diwan {

namespace {

MetalPrice metalPriceOf(QuotationRequest::Valid quotation, Decimal price, Currency currency, QDate date)
{
    return {quotation.metal, currency, date, price, quotation.unit};
}

} // namespace

Checked<QuotationRequest::Valid> QuotationRequest::check(Validator& validator) const
{
    const auto quoted = validator.required("metal", metal, rule::oneOf<Metal>);
    return combineInto<Valid>(quoted, validator.required("per", unit, rule::oneOf<WeightUnit>));
}

Checked<MetalPrice> PriceRequest::check(Validator& validator) const
{
    const auto quotation = QuotationRequest{metal, unit}.check(validator);
    const auto figure = validator.required("price", price, rule::number | Constraint(requirePositivePrice));
    const auto code = checkCurrency(validator, currency);
    const auto day = checkBookingDate(validator, date);
    return combine(metalPriceOf, quotation, figure, code, day);
}

} // namespace diwan
