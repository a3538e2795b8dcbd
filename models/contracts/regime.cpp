#include "models/contracts/regime.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

QString titleOf(Regime regime)
{
    return std::array{Text::tr("AAOIFI"), Text::tr("Malaysia"), Text::tr("Saudi Arabia")}.at(size_t(regime));
}

QString rebateInWords(Regime regime)
{
    return std::array{Text::tr("No rebate is promised"), Text::tr("A rebate of all unearned profit"),
                      Text::tr("A rebate of the unearned profit, less that of the next three months")}
        .at(size_t(regime));
}

QString lateChargeInWords(Regime regime, Decimal percent)
{
    if (percent == Decimal())
        return Text::tr("None");
    const Decimal kept = compensationPercent(regime);
    if (kept == Decimal())
        return Text::tr("%1 % a year on what is overdue, all to charity").arg(formatDecimal(percent));
    if (Fraction(percent) <= Fraction(kept))
        return Text::tr("%1 % a year on what is overdue, as compensation").arg(formatDecimal(percent));
    return Text::tr("%1 % a year on what is overdue: %2 % as compensation, and the rest to charity")
        .arg(formatDecimal(percent), formatDecimal(kept));
}

Money rebateDue(Regime regime, const EarningPlan& plan, QDate day)
{
    const Money unearned = plan.unearnedOn(regime == Regime::Saudi ? day.addMonths(3) : day);
    return regime == Regime::Aaoifi ? Money::zero(unearned.currency()) : unearned;
}

Decimal compensationPercent(Regime regime)
{
    return Decimal(regime == Regime::Malaysia ? 1 : 0);
}

} // namespace diwan
