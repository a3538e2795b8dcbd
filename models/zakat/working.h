// The working of one holder's result.
#pragma once

#include "models/zakat/assessment.h"
#include "models/zakat/steps.h"

namespace diwan {

struct AccountLabel {
    QString number;
    QString exemptionReason;
};

/// The result must be one that assessHolding() gives for this holding and basis.
QList<WorkingStep> workingOf(const Assessment& result, const Holding& holding, const AssessmentBasis& basis,
                             const std::map<AccountId, AccountLabel>& labels);

QString titleOf(Exemption exemption);

} // namespace diwan
