#include "app/assembly/demo_book.h"
#include "app/cli/commands.h"
#include "app/cli/secret_input.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "app/terminal/terminal.h"
#include "models/keys/labels.h"
#include "services/contracts/portfolio_service.h"
#include "services/demo/demo.h"
#include "services/donations/donation_register.h"
#include "services/drills/drill_words.h"
#include "services/drills/drills.h"
#include "services/oversight/audit_service.h"
#include "services/oversight/check_service.h"
#include "services/oversight/policy_service.h"

#include <QScopeGuard>

namespace diwan {

namespace {

void addExecutors(Report& report, Runtime& runtime)
{
    QJsonObject byName;
    QJsonArray rows;
    for (Executor* executor : runtime.executors()) {
        const ExecutorMeters& meters = executor->meters();
        QJsonObject row{{"completed", meters.completed.load()},
                        {"peak_pool_size", meters.poolSize.read().highest},
                        {"peak_active", meters.active.read().highest},
                        {"peak_queued", meters.queued.read().highest},
                        {"peak_suspended", meters.suspended.read().highest}};
        byName.insert(executor->name(), row);
        row.insert("name", executor->name());
        rows += row;
    }
    report.add("executors", {}, byName)
        .addTable({},
                  {{"name", Text::tr("Executor")},
                   {"completed", Text::tr("Completed"), figures},
                   {"peak_pool_size", Text::tr("Peak threads"), figures},
                   {"peak_active", Text::tr("Peak active"), figures},
                   {"peak_queued", Text::tr("Peak queued"), figures},
                   {"peak_suspended", Text::tr("Peak waiting"), figures}},
                  rows);
}

void addPolicies(Report& report, const PolicyReport& policies)
{
    const auto micros = [](Duration time) {
        return qint64(std::chrono::round<std::chrono::microseconds>(time).count());
    };
    QJsonArray operations;
    for (const auto& [name, timing] : policies.operations.asKeyValueRange()) {
        operations += QJsonObject{{"name", name},
                                  {"calls", timing.calls},
                                  {"errors", timing.unsuccessful},
                                  {"p50_us", micros(timing.median)},
                                  {"p95_us", micros(timing.percentile95)},
                                  {"p99_us", micros(timing.percentile99)},
                                  {"policies", QJsonArray::fromStringList(policyCodes(timing.policies))}};
    }
    QJsonArray caches;
    for (const auto& [name, spec, stats] : policies.caches)
        caches += QJsonObject{{"name", name}, {"size", stats.size}, {"hits", stats.hits}, {"misses", stats.misses}};
    QJsonArray breakers;
    const QStringList states{"closed", "open", "half-open"};
    for (const OutsideServiceReport& service : policies.services) {
        breakers += QJsonObject{{"name", service.name},
                                {"state", states.at(static_cast<int>(service.status.breaker.state))},
                                {"retries", service.status.retries},
                                {"turned_away", service.status.breaker.turnedAway}};
    }
    report.add("operations", {}, operations).add("caches", {}, caches).add("breakers", {}, breakers);
}

DrillStatus runDrill(Invocation& call, Demo& demo, DrillKind kind)
{
    const Services& services = call.services();
    EventBus::Subscription commentary;
    if (!call.has("--json")) {
        const DrillBrief brief = briefOf(kind);
        writeError(Text::tr("Drill: %1. Watch: %2").arg(brief.title, brief.whatToWatch) + u'\n');
        commentary = services.events.subscribe<DrillChanged>([&clock = call.clock()](const DrillChanged& changed) {
            if (!changed.status.hasEnded()) {
                writeError(clock.wallTime().toLocalTime().toString("HH:mm:ss  ") + printable(progressOf(changed.status))
                           + u'\n');
            }
        });
    }
    Drills drills(services, demo);
    return call.await(drills.run(kind));
}

Report& addDrill(Report& report, const DrillStatus& status)
{
    const auto timeOf = [](const QDateTime& time) {
        return time.isValid() ? QJsonValue(time.toUTC().toString(Qt::ISODateWithMs)) : QJsonValue();
    };
    QJsonValue alert;
    if (status.alert) {
        alert = QJsonObject{{"kind", codeOf(status.alert->kind)}, {"subject", status.alert->subject},
                            {"message", status.alert->message},   {"dump", status.alert->dump},
                            {"raised", timeOf(status.raisedAt)},  {"cleared", timeOf(status.clearedAt)}};
    }
    const QJsonValue agreed =
        status.agreed ? QJsonObject{{"count", status.agreed->count}, {"totals", status.agreed->totals.toJson()}}
                      : QJsonValue();
    report.add("drill", {},
               QJsonObject{{"name", codeOf(status.kind)},
                           {"outcome", codeOf(status.stage)},
                           {"began", timeOf(status.beganAt)},
                           {"injected", timeOf(status.injectedAt)},
                           {"ended", timeOf(status.endedAt)},
                           {"alert", alert},
                           {"card_payments", agreed}});
    const bool hasPassed = status.stage == DrillStage::Passed;
    report.add("ok", {}, hasPassed).add("problems", {}, QJsonArray::fromStringList(status.problems));
    if (hasPassed)
        return report.say(Text::tr("The drill passed. %1").arg(progressOf(status)));
    return report.fail(Error::refused("drill-failed", Text::tr("The drill failed. %1").arg(progressOf(status))));
}

Report runDemo(Invocation& call)
{
    const std::optional<DrillKind> drill = call.parsed("--drill", parseCode<DrillKind>);
    const int seconds = call.number("--seconds", 0, 3'600, drill ? 0 : 10);
    const bool hasTraffic = !drill || seconds > 0;
    const int seed = call.number("--seed", 0, std::numeric_limits<int>::max(), 1);
    const Configuration configuration = call.configuration(Settings::forDemo());
    const DemoBook book(unlockedAtTerminal(call.namedBook()), call.clock());
    const auto closeBook = qScopeGuard([&call] { call.stopServices(); });
    const Services& services = call.open(book.location(), configuration, book.isScratch());
    if (!call.has("--json")) {
        const QString where = book.isScratch() ? Text::tr("a scratch book") : services.bookLocation;
        writeError((hasTraffic ? Text::tr("Making a year of sample data in %1, then %2 s of live traffic…")
                                     .arg(where, QString::number(seconds))
                               : Text::tr("Making a year of sample data in %1…").arg(where))
                   + u'\n');
    }

    call.keepWatch();
    Demo demo(services, seed);
    call.await(demo.fillBook());
    if (hasTraffic)
        call.await(demo.driveTraffic(std::chrono::seconds(seconds)));
    const std::optional<DrillStatus> drilled = drill ? std::optional(runDrill(call, demo, *drill)) : std::nullopt;

    Report report;
    if (book.isScratch() && !call.namedBook().isEmpty())
        report.say(
            Text::tr("%1 is not a sandbox, so it was left alone and a scratch book was used.").arg(call.namedBook()));
    report.add("book", Text::tr("Book"), book.isScratch() ? QJsonValue() : services.bookLocation)
        .add("donations", Text::tr("Donations"), call.await(services.donationRegister.totals({})).count)
        .add("zakat_assessed", Text::tr("Zakat assessments"), demo.assessed())
        .add("contracts_activated", Text::tr("Contracts activated"), call.await(services.portfolio.summary()).active)
        .add("audit_entries", Text::tr("Audit entries"), call.await(services.audit.list({}, {.limit = 0})).total);
    addExecutors(report, services.runtime);
    addPolicies(report, services.policies.report());
    return drilled ? addDrill(report, *drilled) : addCheckResult(report, call.await(services.checks.check()));
}

} // namespace

QList<Command> demoCommands()
{
    QStringList drills;
    for (const char* code : codes<DrillKind>)
        drills += QLatin1String(code);
    return {{{{"demo"},
              Text::tr("Run the offline demo, on a scratch book unless a new or sandbox one is named"),
              {{"--seconds", "S", Text::tr("How long the live traffic lasts; 10 by default, and 0 before a drill")},
               {"--seed", "N", Text::tr("Chooses the made-up data; 1 by default")},
               choiceOf(drills, {"--drill", "NAME", Text::tr("Then run a drill: %1").arg(drills.join(", "))}),
               portOption()}},
             runDemo}};
}

} // namespace diwan
