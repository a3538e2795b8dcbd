// diwan-cli policies
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/errors/violations.h"
#include "models/zakat/policy_words.h"
#include "services/zakat/zakat_policy_service.h"

namespace diwan {

namespace {

Report policyReport(const NamedPolicy& policy)
{
    const TypedFields fields = policy.rules.fields();
    QJsonArray rows;
    for (const FieldWords& field : policyKeys()) {
        if (const QString value = fields.value(field.key); !value.isEmpty())
            rows += QJsonObject{{"key", field.key},
                                {"value", value},
                                {"means", field.options.isEmpty() ? QString() : field.wordsFor(value)}};
    }
    return Report()
        .add("policy", Text::tr("Policy"), policy.name)
        .add("version", Text::tr("Version"), policy.version)
        .add("description", Text::tr("It takes"), describePolicy(policy.rules))
        .add("rules", {}, policy.rules.toJson())
        .addTable({}, {{"key", Text::tr("Key")}, {"value", Text::tr("Value")}, {"means", Text::tr("Means")}}, rows);
}

PolicyShelf shelfFor(Invocation& call)
{
    return call.await(call.services().zakatPolicies.shelf());
}

Report listZakatPolicies(Invocation& call)
{
    const PolicyShelf shelf = shelfFor(call);
    const QString inForce = shelf.choose({}, {}).reference();
    QJsonArray rows;
    for (const NamedPolicy& policy : call.has("--all") ? shelf.versions : shelf.latest())
        rows += policyReport(policy).add("in_force", {}, policy.reference() == inForce).json();
    return Report().addTable("policies",
                             {{"policy", Text::tr("Policy")},
                              {"version", Text::tr("Version"), figures},
                              {"in_force", Text::tr("In force")},
                              {"description", Text::tr("It takes")}},
                             rows);
}

Report showZakatPolicy(Invocation& call)
{
    return policyReport(shelfFor(call).choose(call["POLICY"], call.services().book.currency));
}

Report saveZakatPolicy(Invocation& call)
{
    const PolicyShelf shelf = shelfFor(call);
    const std::optional<NamedPolicy> latest = shelf.latestOf(call["NAME"].simplified());
    const ZakatPolicy before = call.has("--from") ? shelf.choose(call["--from"], call.services().book.currency).rules
                                                  : latest.value_or(NamedPolicy()).rules;
    TypedFields changes;
    Violations violations;
    for (const QString& rule : call.arguments().given.value("--rule")) {
        if (!rule.contains(u'='))
            violations.add("rule", rule, Text::tr("Write it as KEY=VALUE."));
        changes.insert(rule.section(u'=', 0, 0).trimmed(), rule.section(u'=', 1).trimmed());
    }
    violations.throwIfAny();
    TypedFields fields = before.fields();
    // The weight of one metal would be far out for the other.
    if (changes.value("nisab_metal", fields["nisab_metal"]).toLower() != fields["nisab_metal"])
        fields.remove("nisab_grams");
    fields.insert(changes);
    return policyReport(
        call.await(call.services().zakatPolicies.save({call["NAME"], {fields}, latest ? latest->version : 0})));
}

Report useZakatPolicy(Invocation& call)
{
    return policyReport(call.await(call.services().zakatPolicies.putInForce(call["NAME"])));
}

} // namespace

QList<Command> policyCommands()
{
    const Parameter name{"NAME", {}, Text::tr("The policy's name"), required};
    return {
        {{{"policies"}, Text::tr("List, edit and choose zakat policies")}},
        {{{"policies", "list"},
          Text::tr("List them, each by what it does"),
          {{"--all", {}, Text::tr("Earlier versions too"), flag}}},
         listZakatPolicies},
        {{{"policies", "show"},
          Text::tr("Show every key of one"),
          {{"POLICY", {}, Text::tr("NAME, NAME@VERSION or a JSON file; the one in force by default")}}},
         showZakatPolicy},
        {{{"policies", "set"},
          Text::tr("Save a new policy, or the next version of one"),
          {name,
           {"--from", "POLICY", Text::tr("The policy or JSON file to start from; its own latest version by default")},
           {"--rule", "KEY=VALUE", Text::tr("A key to change; with no value, it has its default"),
            Parameter::Kind::Repeated}}},
         saveZakatPolicy},
        {{{"policies", "use"}, Text::tr("Put one in force"), {name}}, useZakatPolicy}};
}

} // namespace diwan
