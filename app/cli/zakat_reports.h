// What the zakat commands share.
#pragma once

#include "app/cli/commands.h"
#include "app/cli/pdf_option.h"
#include "app/cli/shared_options.h"
#include "models/zakat/assessment.h"
#include "models/zakat/steps.h"

namespace diwan {

Parameter policyOption();
Parameter holderParameter(Parameter::Kind kind = required);

Report& addPolicy(Report& report, const NamedPolicy& policy);
Report& addSteps(Report& report, const QList<WorkingStep>& steps);
QJsonObject assessmentJson(const Assessment& assessment);

} // namespace diwan
