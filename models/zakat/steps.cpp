#include "models/zakat/steps.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/language/language.h"

namespace diwan {

namespace {

/// With all its decimals, which can be more than a Decimal holds.
QString exactShareText(const Money& base, Decimal percent)
{
    const Money whole = base.times(Fraction::percent(percent), Rounding::Down);
    const Fraction rest = (Fraction(base.minorUnits()) * Fraction::percent(percent)) - Fraction(whole.minorUnits());
    const QString point = currentLocale().decimalPoint();
    const QString digits = formatDecimal(rest.toDecimal(percent.scale() + 2)).section(point, 1);
    const bool needsPoint = !digits.isEmpty() && whole.currency().decimals() == 0;
    return formatAmount(whole) + (needsPoint ? point : QString()) + digits + u' ' + whole.currency().code();
}

} // namespace

QString describePrice(const MetalPrice& price)
{
    return (price.unit == WeightUnit::Gram ? Text::tr("%1 %2 a gram") : Text::tr("%1 %2 a troy ounce"))
        .arg(formatDecimal(price.price, price.currency.decimals()), price.currency.code());
}

WorkingStep nisabStep(const Nisab& nisab, const ZakatPolicy& policy)
{
    if (!nisab.price)
        return {Text::tr("Nisab"), Text::tr("The figure that the policy announces"), formatMoney(nisab.amount)};
    const MetalPrice& price = *nisab.price;
    QString detail = (price.metal == Metal::Gold ? Text::tr("%1 g of gold at %2") : Text::tr("%1 g of silver at %2"))
                         .arg(formatDecimal(policy.nisabGrams), describePrice(price));
    if (price.unit == WeightUnit::TroyOunce)
        detail = Text::tr("%1 (%2 g)").arg(detail, formatDecimal(gramsInTroyOunce));
    if (price.date.isValid())
        detail = Text::tr("%1, the price of %2").arg(detail, formatDate(price.date));
    return {Text::tr("Nisab"), detail, formatMoney(nisab.amount)};
}

QList<WorkingStep> rateSteps(const Money& base, Decimal percent, Rounding rounding)
{
    const QString exact = exactShareText(base, percent);
    const QString rounded = formatMoney(base.times(Fraction::percent(percent), rounding));
    QList<WorkingStep> steps{
        {Text::tr("Rate"), Text::tr("%1 % of %2").arg(formatDecimal(percent), formatMoney(base)), exact}};
    const std::array ways{Text::tr("To the nearest minor unit; a half goes up"), Text::tr("Up to the next minor unit"),
                          Text::tr("Down to the minor unit")};
    if (exact != rounded)
        steps += WorkingStep{Text::tr("Rounding"), ways.at(size_t(rounding)), rounded};
    return steps;
}

QList<WorkingStep> verdictSteps(const Money& base, const Money& nisab, const ZakatPolicy& policy)
{
    if (base < nisab)
        return {{Text::tr("Test"), Text::tr("The wealth is %1 short of the nisab").arg(formatMoney(nisab - base))}};
    return QList<WorkingStep>{
               {Text::tr("Test"), Text::tr("The wealth reaches the nisab, so the rate applies to all of it")}}
           + rateSteps(base, policy.ratePercent, policy.rounding);
}

} // namespace diwan
