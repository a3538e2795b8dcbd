#include "services/contracts/contract_request.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"

namespace diwan {

namespace {

ContractRequest::Valid promiseOf(const QString& number, const Person& customer, const QString& supplier,
                                 const QString& asset, AssetClass assetClass, Regime regime,
                                 std::optional<Decimal> lateCharge, const Terms& terms, QDate day)
{
    return {
        {.number = number,
         .customer = customer.name,
         .supplier = supplier,
         .asset = asset,
         .assetClass = assetClass,
         .regime = regime,
         .lateChargePercent = lateCharge.value_or(compensationPercent(regime)),
         .terms = terms,
         .events =
             {{.kind = EventKind::Promise, .date = day, .amount = Money::zero(terms.cost.currency()), .number = 1}}},
        customer};
}

} // namespace

Checked<ContractRequest::Valid> ContractRequest::check(Validator& validator) const
{
    // It needs only the customer's name, so a bad e-mail address does not hide it.
    const Constraint notTheCustomer([this](const QString& name) {
        if (Person{name}.identity() == Person{printable(customer.name)}.identity())
            refuseValue(Text::tr("The supplier cannot be the customer: that would be a buy-back, not a murabaha."));
        return name;
    });
    constexpr auto saleable = rule::oneOf<AssetClass> | Constraint(requireSaleableOnCredit);

    const auto id = validator.required("id", number, rule::label);
    const auto buyer = validator.nested("customer", customer);
    const auto seller = validator.required("supplier", supplier, rule::label | notTheCustomer);
    const auto goods = validator.required("asset", asset, rule::label);
    const auto kind = validator.optional("asset-class", assetClass, saleable, AssetClass::Goods);
    const auto standard = validator.optional("regime", regime, rule::oneOf<Regime>, Regime::Aaoifi);
    const auto late = validator.optional("late-charge-rate", lateChargeRate, rule::percentage);
    const auto agreed = validator.nested("terms", terms);
    const auto day = checkBookingDate(validator, date);
    return combine(promiseOf, id, buyer, seller, goods, kind, standard, late, agreed, day);
}

} // namespace diwan
