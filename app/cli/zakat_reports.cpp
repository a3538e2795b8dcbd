#include "app/cli/zakat_reports.h"

#include "models/calendar/dates.h"

namespace diwan {

Parameter policyOption()
{
    return {"--policy", "POLICY", Text::tr("NAME, NAME@VERSION or a JSON file; the one in force by default")};
}

Parameter holderParameter(Parameter::Kind kind)
{
    return {"HOLDER", {}, Text::tr("The holder's id, or the number of one of their accounts"), kind};
}

Report& addPolicy(Report& report, const NamedPolicy& policy)
{
    return report.add("policy", Text::tr("Policy"), policy.reference()).add("rules", {}, policy.rules.toJson());
}

Report& addSteps(Report& report, const QList<WorkingStep>& steps)
{
    QJsonArray rows;
    for (const WorkingStep& step : steps)
        rows += QJsonObject{{"step", step.title}, {"working", step.detail}, {"figure", step.figure}};
    return report.addTable(
        "steps",
        {{"step", Text::tr("Step")}, {"figure", Text::tr("Amount"), figures}, {"working", Text::tr("Working")}}, rows);
}

QJsonObject assessmentJson(const Assessment& assessment)
{
    QJsonArray concerns;
    for (const Concern concern : assessment.concerns.list())
        concerns += codeOf(concern);
    const bool isValued = !assessment.nisab.isZero();
    return {{"verdict", codeOf(assessment.verdict)},
            {"date", isoText(assessment.date)},
            {"hijri", assessment.anniversary.toString()},
            {"currency", assessment.base.currency().code()},
            {"base", assessment.base.toString()},
            {"nisab", isValued ? QJsonValue(assessment.nisab.toString()) : QJsonValue()},
            {"due", assessment.due.toString()},
            {"exceptions", concerns}};
}

} // namespace diwan
