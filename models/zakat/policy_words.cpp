#include "models/zakat/policy_words.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

QString FieldWords::wordsFor(const QString& value) const
{
    const auto found = std::ranges::find(options, value, &Option::code);
    return found == options.end() ? value : found->words;
}

QString titleOf(Metal metal)
{
    return metal == Metal::Gold ? Text::tr("Gold") : Text::tr("Silver");
}

QList<FieldWords> policyKeys()
{
    // In pairs that belong together, after the rate.
    return {
        {"rate", Text::tr("Rate, %")},
        {"nisab_metal", Text::tr("Nisab metal"), optionsOf<Metal>({titleOf(Metal::Gold), titleOf(Metal::Silver)})},
        {"nisab_grams", Text::tr("Nisab, grams")},
        {"nisab_amount", Text::tr("Announced nisab")},
        {"nisab_currency", Text::tr("Its currency")},
        {"hawl", Text::tr("Year of holding"),
         optionsOf<HawlRule>({Text::tr("None"), Text::tr("Only zero restarts it"), Text::tr("Any dip restarts it")})},
        {"balance", Text::tr("Balance counted"),
         optionsOf<BalanceRule>(
             {Text::tr("Closing"), Text::tr("Lowest of the year, pooled"), Text::tr("Lowest of each account")})},
        {"currencies", Text::tr("Currencies"),
         optionsOf<CurrencyRule>({Text::tr("Each on its own"), Text::tr("Pooled at gold prices")})},
        {"rounding", Text::tr("Rounding"),
         optionsOf<Rounding>({Text::tr("Half up"), Text::tr("Always up"), Text::tr("Always down")})},
        {"debts", Text::tr("Debts deducted"),
         optionsOf<DebtRule>(
             {Text::tr("Those due within a year"), Text::tr("All"), Text::tr("Those due now"), Text::tr("None")})},
        {"held_shares_percent", Text::tr("Held shares, %")},
        {"worn_jewellery", Text::tr("Worn jewellery"),
         optionsOf<JewelleryRule>({Text::tr("Exempt"), Text::tr("Liable"), Text::tr("Liable above an allowance")})},
        {"jewellery_allowance_grams", Text::tr("Allowance, grams")},
        {"crop_nisab_kg", Text::tr("Crop nisab, kg")},
        {"camels", Text::tr("Camels"), optionsOf<CamelRule>({Text::tr("Majority table"), Text::tr("Hanafi table")})}};
}

QString describePolicy(const ZakatPolicy& policy)
{
    const QString metal = (policy.nisabMetal == Metal::Gold ? Text::tr("%1 g of gold") : Text::tr("%1 g of silver"))
                              .arg(formatDecimal(policy.nisabGrams));
    const QString threshold = policy.nisabAmount ? formatMoney(*policy.nisabAmount) : metal;
    const std::array ofBalance{Text::tr("%1 % at a nisab of %2"),
                               Text::tr("%1 % of the lowest pooled balance, at a nisab of %2"),
                               Text::tr("%1 % of each account's lowest balance, at a nisab of %2")};
    const std::array when{Text::tr("on the day of the run"), Text::tr("after a year that only zero restarts"),
                          Text::tr("after a year that any dip restarts")};
    QStringList parts{ofBalance.at(size_t(policy.balance)).arg(formatDecimal(policy.ratePercent), threshold),
                      when.at(size_t(policy.hawl))};
    if (policy.currencies == CurrencyRule::Pooled)
        parts += Text::tr("with currencies pooled");
    return parts.join(Text::tr(", "));
}

QStringList differencesBetween(const ZakatPolicy& before, const ZakatPolicy& after)
{
    const TypedFields was = before.fields();
    const TypedFields is = after.fields();
    QStringList lines;
    for (const FieldWords& field : policyKeys()) {
        const auto wordsIn = [&field](const TypedFields& fields) {
            return field.wordsFor(fields.value(field.key, Text::tr("none")));
        };
        if (was.value(field.key) != is.value(field.key))
            lines += Text::tr("%1: from %2 to %3").arg(field.title, wordsIn(was), wordsIn(is));
    }
    return lines;
}

} // namespace diwan
