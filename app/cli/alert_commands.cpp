#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/runtime/executor.h"

#include <limits>

namespace diwan {

namespace {

QString alertStatusCode(const Alert& alert)
{
    return alert.isActive() ? u"active"_qs : alert.wasCutShort ? u"cut-short"_qs : u"cleared"_qs;
}

QJsonObject alertForPrograms(const Alert& alert)
{
    const auto time = [](const QDateTime& at) {
        return at.isValid() ? QJsonValue(at.toUTC().toString(Qt::ISODate)) : QJsonValue();
    };
    return {{"key", alert.key},
            {"kind", codeOf(alert.kind)},
            {"subject", alert.subject},
            {"severity", codeOf(alert.severity)},
            {"status", alertStatusCode(alert)},
            {"since", time(alert.since)},
            {"until", time(alert.clearedAt)},
            {"headline", alert.headline},
            {"message", alert.message},
            {"next_step", alert.nextStep},
            {"dump", alert.dump.isEmpty() ? QJsonValue() : QJsonValue(alert.dump)}};
}

// In local time, as its message is.
QJsonObject alertForPeople(const Alert& alert)
{
    QJsonObject row = alertForPrograms(alert);
    for (const auto& [key, at] : {std::pair(u"since"_qs, alert.since), {u"until"_qs, alert.clearedAt}})
        row.insert(key, at.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss"));
    return row;
}

Report listAlerts(Invocation& call)
{
    const AlertFilter filter{call.has("--active"),
                             call.number("--limit", 1, std::numeric_limits<int>::max(), AlertFilter().limit)};
    const Services& services = call.monitoring();
    const QList<Alert> alerts = call.await(services.monitor.run("alerts.list", services.alerts.list(filter)));

    Report report;
    QJsonArray forPrograms;
    QJsonArray forPeople;
    for (const Alert& alert : alerts) {
        if (alert.isActive()) {
            if (!forPeople.isEmpty())
                report.say({});
            report.say(alert.message).say(Text::tr("What to do: %1").arg(alert.nextStep));
        }
        forPrograms += alertForPrograms(alert);
        forPeople += alertForPeople(alert);
    }
    if (alerts.isEmpty() || !alerts.first().isActive())
        report.say(
            Text::tr("No alert is active. Diwan watches only while the console, demo or serve has the book open."));
    const QList<ReportColumn> columns{{"since", Text::tr("Began")},    {"until", Text::tr("Ended")},
                                      {"status", Text::tr("Status")},  {"severity", Text::tr("Severity")},
                                      {"headline", Text::tr("Alert")}, {"dump", Text::tr("Dump")}};
    return report.add("alerts", {}, forPrograms).addTable({}, columns, forPeople);
}

} // namespace

QList<Command> alertCommands()
{
    return {{{{"alerts"}, Text::tr("See the trouble that Diwan has noticed")}},
            {{{"alerts", "list"},
              Text::tr("List the active alerts, the gravest first, and then those that have ended"),
              {{"--active", {}, Text::tr("Only those that last"), flag}, limitOption()}},
             listAlerts}};
}

} // namespace diwan
