#include "models/zakat/assessment.h"

namespace diwan {

QJsonObject ZakatPolicy::toJson() const
{
    return {
        {"nisab_metal", codeOf(nisabMetal)}, {"nisab_grams", nisabGrams.toString()}, {"rate", ratePercent.toString()}};
}

Assessment assessWealth(const Money& base, const Money& nisab, const ZakatPolicy& policy)
{
    Assessment assessment{base, nisab, Money::zero(base.currency())};
    if (assessment.isLiable())
        assessment.due = base.times(Fraction::percent(policy.ratePercent), Rounding::HalfUp);
    return assessment;
}

} // namespace diwan
