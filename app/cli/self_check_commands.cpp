#include "app/cli/commands.h"
#include "models/errors/text.h"
#include "services/monitoring/selfcheck/self_check.h"

namespace diwan {

namespace {

Report runSelfCheck(Invocation& call)
{
    const Services& services = call.monitoring();
    const SelfCheckReport found = call.await(services.monitor.run("self-check", services.selfCheck.run()));
    Report report;
    QJsonArray rules;
    for (const auto& [rule, holds, evidence] : found.results)
        rules += QJsonObject{{"rule", codeOf(rule)}, {"title", titleOf(rule)}, {"ok", holds}, {"evidence", evidence}};
    QStringList broken;
    for (const RuleResult& result : found.broken())
        broken += titleOf(result.rule);
    report.add("ok", {}, broken.isEmpty())
        .addTable("rules", {{"ok", Text::tr("Holds")}, {"title", Text::tr("Rule")}, {"evidence", Text::tr("Evidence")}},
                  rules);
    if (broken.isEmpty())
        return report.say(Text::tr("All %1 rules hold.").arg(rules.size()));
    return report.fail(
        Error::refused("self-check-failed", Text::tr("These rules do not hold:") + "\n  " + broken.join("\n  ")));
}

} // namespace

QList<Command> selfCheckCommands()
{
    return {{{{"self-check"}, Text::tr("Check the executors, threads and caches against the rules of concurrency")},
             runSelfCheck}};
}

} // namespace diwan
