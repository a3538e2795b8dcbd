#include "models/zakat/policy.h"

#include "models/errors/text.h"
#include "models/validation/typed_fields.h"

namespace diwan {

namespace {

std::optional<Money> checkAnnouncedNisab(FieldReader& keys, Validator& validator)
{
    const auto figure = keys.optional("nisab_amount", rule::number | rule::positive);
    auto currency = keys.optional("nisab_currency", rule::currency);
    if (!figure.value.value_or(std::nullopt) || !currency.value)
        return std::nullopt;
    const auto inCurrency = [&validator](std::optional<Decimal> number, std::optional<Currency> named) {
        if (!named && !validator.context().currency)
            refuseValue(Text::tr("Say which currency this is in, with nisab_currency."));
        return Money::exactly(*number, named ? *named : *validator.context().currency);
    };
    return validator.across(figure.field, inCurrency, figure, currency).value;
}

} // namespace

TypedFields ZakatPolicy::fields() const
{
    TypedFields typed{{"nisab_metal", codeOf(nisabMetal)},
                      {"nisab_grams", nisabGrams.toString()},
                      {"rate", ratePercent.toString()},
                      {"hawl", codeOf(hawl)},
                      {"balance", codeOf(balance)},
                      {"currencies", codeOf(currencies)},
                      {"debts", codeOf(debts)},
                      {"worn_jewellery", codeOf(wornJewellery)},
                      {"jewellery_allowance_grams", jewelleryAllowanceGrams.toString()},
                      {"held_shares_percent", heldSharesPercent.toString()},
                      {"crop_nisab_kg", cropNisabKg.toString()},
                      {"camels", codeOf(camels)},
                      {"rounding", codeOf(rounding)}};
    if (nisabAmount) {
        typed.insert("nisab_amount", nisabAmount->toString());
        typed.insert("nisab_currency", nisabAmount->currency().code());
    }
    return typed;
}

QJsonObject ZakatPolicy::toJson() const
{
    QJsonObject json;
    const TypedFields typed = fields();
    for (const auto& [key, value] : typed.asKeyValueRange())
        json.insert(key, value);
    return json;
}

ZakatPolicy ZakatPolicy::fromJson(const QJsonObject& stored)
{
    Violations violations;
    const PolicyRequest request{typedFieldsOf(stored, {}, violations)};
    violations.throwIfAny();
    return validated(request, {});
}

Checked<ZakatPolicy> PolicyRequest::check(Validator& validator) const
{
    constexpr auto weight = rule::measure | rule::positive;
    FieldReader keys(validator, fields);
    ZakatPolicy policy;
    keys.readCode("nisab_metal", policy.nisabMetal);
    policy.nisabGrams = usualNisabGrams(policy.nisabMetal);
    keys.read("nisab_grams", weight, policy.nisabGrams);
    policy.nisabAmount = checkAnnouncedNisab(keys, validator);
    keys.read("rate", rule::percentage | rule::positive, policy.ratePercent);
    keys.readCode("hawl", policy.hawl);
    keys.readCode("balance", policy.balance);
    keys.readCode("currencies", policy.currencies);
    keys.readCode("debts", policy.debts);
    keys.readCode("worn_jewellery", policy.wornJewellery);
    keys.read("jewellery_allowance_grams", rule::measure, policy.jewelleryAllowanceGrams);
    keys.read("held_shares_percent", rule::percentage, policy.heldSharesPercent);
    keys.read("crop_nisab_kg", weight, policy.cropNisabKg);
    keys.readCode("camels", policy.camels);
    keys.readCode("rounding", policy.rounding);
    return keys.finish(policy);
}

QString NamedPolicy::reference() const
{
    return version == 0 ? name : name + u'@' + QString::number(version);
}

QList<NamedPolicy> presetPolicies()
{
    using enum HawlRule;
    return {{standardPolicy, 1, {}},
            {"year-both-ends", 1, {.hawl = BothEnds}},
            {"year-continuous", 1, {.hawl = Continuous, .debts = DebtRule::None}},
            {"silver-both-ends",
             1,
             {.nisabMetal = Metal::Silver,
              .nisabGrams = Decimal(61'236, 2),
              .hawl = BothEnds,
              .wornJewellery = JewelleryRule::Liable,
              .camels = CamelRule::Hanafi}},
            {"lowest-combined", 1, {.hawl = Continuous, .balance = BalanceRule::LowestCombined}},
            {"lowest-each",
             1,
             {.hawl = Continuous, .balance = BalanceRule::LowestEach, .wornJewellery = JewelleryRule::AboveAllowance}},
            {"solar-rate", 1, {.ratePercent = Decimal(2'577, 3)}}};
}

} // namespace diwan
