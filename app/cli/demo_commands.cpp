#include "app/assembly/demo_book.h"
#include "app/cli/commands.h"
#include "app/terminal/terminal.h"
#include "services/contracts/portfolio_service.h"
#include "services/demo/demo.h"
#include "services/donations/donation_register.h"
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

Report runDemo(Invocation& call)
{
    const int seconds = call.number("--seconds", 0, 3'600, 10);
    const int seed = call.number("--seed", 0, std::numeric_limits<int>::max(), 1);
    const Configuration configuration = call.configuration(Settings::forDemo());
    const DemoBook book(call.namedBook(), call.clock());
    const auto closeBook = qScopeGuard([&call] { call.stopServices(); });
    const Services& services = call.open(book.path(), configuration);
    if (!call.has("--json")) {
        writeError(Text::tr("Making a year of sample data in %1, then %2 s of live traffic…")
                       .arg(book.isScratch() ? Text::tr("a scratch book") : services.bookPath, QString::number(seconds))
                   + u'\n');
    }

    call.keepWatch();
    Demo demo(services, seed);
    call.await(demo.fillBook());
    call.await(demo.driveTraffic(std::chrono::seconds(seconds)));

    Report report;
    if (book.isScratch() && !call.namedBook().isEmpty())
        report.say(
            Text::tr("%1 is not a sandbox, so it was left alone and a scratch book was used.").arg(call.namedBook()));
    report.add("book", Text::tr("Book"), book.isScratch() ? QJsonValue() : services.bookPath)
        .add("donations", Text::tr("Donations"), call.await(services.donationRegister.totals({})).count)
        .add("zakat_assessed", Text::tr("Zakat assessments"), demo.assessed())
        .add("contracts_activated", Text::tr("Contracts activated"), call.await(services.portfolio.summary()).active)
        .add("audit_entries", Text::tr("Audit entries"), call.await(services.audit.list({}, {.limit = 0})).total);
    addExecutors(report, services.runtime);
    addPolicies(report, services.policies.report());
    return addCheckResult(report, call.await(services.checks.check()));
}

} // namespace

QList<Command> demoCommands()
{
    return {{{{"demo"},
              Text::tr("Run the offline demo, on a scratch book unless a new or sandbox one is named"),
              {{"--seconds", "S", Text::tr("How long the live traffic lasts; 10 by default")},
               {"--seed", "N", Text::tr("Chooses the made-up data; 1 by default")},
               portOption()}},
             runDemo}};
}

} // namespace diwan
