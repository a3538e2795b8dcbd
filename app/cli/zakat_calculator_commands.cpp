// diwan-cli zakat calc
#include "app/cli/zakat_reports.h"
#include "models/validation/validator.h"
#include "services/zakat/json_file.h"
#include "services/zakat/zakat_papers.h"
#include "services/zakat/zakat_policy_service.h"

namespace diwan {

namespace {

Report calculationReport(const PolicyCalculation& worked)
{
    const Calculation& result = worked.calculation;
    QJsonArray inKind;
    for (const DueInKind& due : result.inKind) {
        QJsonObject row{{"kind", codeOf(due.kind)}, {"what", due.title()}, {"due", due.describe()}};
        if (due.kind == AssetKind::Livestock) {
            row.insert("animal", codeOf(due.animal));
            row.insert("options", QJsonArray::fromStringList(due.options));
        } else {
            row.insert("kg", due.kg.toString());
        }
        inKind += row;
    }
    Report report;
    addPolicy(report, worked.policy).add("currency", {}, result.due.currency().code());
    if (result.nisab)
        report.add("nisab", Text::tr("Nisab"), *result.nisab);
    else
        report.add("nisab", {}, QJsonValue());
    return report.add("base", Text::tr("Wealth"), result.base)
        .add("due", Text::tr("Zakat due"), result.due)
        .add("fitr", result.dueAsFitr.isZero() ? QString() : Text::tr("Of which fitr"), result.dueAsFitr)
        .addTable("in_kind", {{"what", Text::tr("In kind")}, {"due", Text::tr("Due")}}, inKind);
}

Report calculateWorksheet(Invocation& call)
{
    const WorksheetRequest request = WorksheetRequest::fromJson(readJsonFile(call["FILE"]));
    Validator validator({.currency = Currency::find(request.currency.trimmed())});
    const auto checked = request.check(validator);
    const auto ownRules = validator.nested("policy", request.policy);
    const Worksheet sheet = validator.accept(checked);

    // A worksheet that names no policy gives the same figures with a book and without.
    const QString named = call.has("--policy") ? call["--policy"] : request.policyName;
    const bool usesNames = !named.isEmpty() || call.has("--compare");
    const PolicyShelf shelf =
        usesNames && call.hasBook() ? call.await(call.services().zakatPolicies.shelf()) : PolicyShelf::ofPresets();
    const NamedPolicy own =
        request.policy.fields.isEmpty() ? presetPolicies().first() : NamedPolicy{"worksheet", 0, *ownRules.value};
    QList<NamedPolicy> policies{named.isEmpty() ? own : shelf.choose(named, sheet.currency)};
    for (const QString& other : call.arguments().given.value("--compare"))
        policies += shelf.choose(other, sheet.currency);

    QList<PolicyCalculation> calculations;
    QJsonArray compared;
    for (const NamedPolicy& policy : std::as_const(policies)) {
        calculations += PolicyCalculation{policy, calculateZakat(sheet, policy.rules)};
        if (policies.size() > 1)
            compared += calculationReport(calculations.last()).json();
    }
    saveIfAsked(call, [&] { return calculationPaper(calculations, {}, call.clock().today()); });
    Report report = calculationReport(calculations.first());
    return addSteps(report, calculations.first().calculation.steps)
        .addTable("compared",
                  {{"policy", Text::tr("Policy")},
                   {"nisab", Text::tr("Nisab"), figures},
                   {"base", Text::tr("Wealth"), figures},
                   {"due", Text::tr("Due"), figures}},
                  compared);
}

} // namespace

QList<Command> zakatCalculatorCommands()
{
    return {{{{"zakat", "calc"},
              Text::tr("Work out one payer's zakat from a worksheet; it needs no book"),
              {{"FILE", {}, Text::tr("The worksheet, in JSON"), required},
               {"--policy", "POLICY", Text::tr("A name or a JSON file, in place of the worksheet's own")},
               {"--compare", "POLICY", Text::tr("Another policy to set beside it"), Parameter::Kind::Repeated},
               pdfOption()}},
             calculateWorksheet}};
}

} // namespace diwan
