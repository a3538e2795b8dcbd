// What the zakat commands share.
#pragma once

#include "app/cli/commands.h"
#include "models/zakat/assessment.h"
#include "models/zakat/steps.h"
#include "services/documents/document.h"

namespace diwan {

Parameter policyOption();
Parameter pdfOption();
Parameter holderParameter(Parameter::Kind kind = required);

Report& addPolicy(Report& report, const NamedPolicy& policy);
Report& addSteps(Report& report, const QList<WorkingStep>& steps);
QJsonObject assessmentJson(const Assessment& assessment);
/// If --pdf was given. With no book, it has no letterhead.
void saveIfAsked(Invocation& call, const std::function<Document()>& document);

} // namespace diwan
