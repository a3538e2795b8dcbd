#include "tests/services/drills/drill_fixture.h"

namespace diwan {

DrillTest::DrillTest()
{
    outside.reset();
    settings.sandbox = {.latencyMs = 500};
    settings.alerts.lowDiskMb = 0;
    for (CallPolicyOptions& service : settings.services)
        service.breaker.openFor = std::chrono::seconds(8);
}

void DrillTest::TearDown()
{
    closeDrills();
    BookTest::TearDown();
}

void DrillTest::closeDrills()
{
    if (drills) {
        drills->close();
        EXPECT_TRUE(asDrillGoesOn([this] {
            return (!drills->latest() || drills->latest()->hasEnded())
                   && services().runtime.externalApi.meters().suspended.value() == 0;
        }));
    }
    drills.reset();
    demo.reset();
}

void DrillTest::openWithDrills()
{
    closeDrills();
    reopen();
    institution->keepWatch();
    drills.emplace(services(), demo.emplace(services(), 1), options);
}

void DrillTest::addAccounts(int count)
{
    QString accounts = "account,holder,currency,balance,date\n";
    for (int index = 0; index < count; ++index)
        accounts += QString("A%1,Holder %1,USD,20000.00,2026-06-01\n").arg(index);
    run(services().prices.import({{.path = writeFile("gold.csv", "date,currency,price\n2026-06-15,USD,100.00\n")},
                                  codeOf(Metal::Gold),
                                  codeOf(WeightUnit::Gram)}));
    run(services().accounts.import({.path = writeFile("accounts.csv", accounts)}));
}

// Work passes between executors while they are read, so it is done only if no task has ended meanwhile.
bool DrillTest::isWorkDone() const
{
    Runtime& runtime = services().runtime;
    const std::array executors{&runtime.io,          &runtime.cpu,   &runtime.database,
                               &runtime.externalApi, &runtime.batch, &services().monitor};
    const auto ended = [&executors] {
        qint64 tasks = 0;
        for (Executor* executor : executors)
            tasks += executor->meters().completed;
        return tasks;
    };
    const qint64 before = ended();
    const auto stuck =
        std::ranges::count(runtime.batch.tasks(Tasks::Running), u"drill.stuck-task"_qs, &TaskSnapshot::name);
    qint64 busy = 0;
    for (Executor* executor : executors)
        busy += executor->meters().queued.value() + executor->meters().active.value();
    return busy == stuck && ended() == before;
}

// So a slow machine takes longer over the same seconds, and no alert or time limit sees it.
bool DrillTest::asDrillGoesOn(const std::function<bool()>& condition)
{
    std::atomic<bool> haveTimersRung = true;
    Timers::Handle lastTimer;
    return eventually([&] {
        if (condition())
            return true;
        if (haveTimersRung && isWorkDone()) {
            haveTimersRung = false;
            clock.advance(std::chrono::milliseconds(500));
            lastTimer = services().runtime.timers.after(Duration(), [&haveTimersRung] { haveTimersRung = true; });
        }
        return false;
    });
}

bool DrillTest::reaches(DrillStage stage)
{
    return asDrillGoesOn([&] { return drills->latest() && drills->latest()->stage >= stage; })
           && drills->latest()->stage == stage;
}

DrillStatus DrillTest::finish(Started<DrillStatus> drill)
{
    if (!asDrillGoesOn([&drill] { return drill.hasEnded(); }))
        throw std::runtime_error("The drill did not end");
    return drill.take();
}

QStringList DrillTest::alertsSoFar()
{
    QStringList lines;
    for (const Alert& alert : services().monitor.blockingRun("test", services().alerts.list({})))
        lines += (codeOf(alert.kind) + u' ' + alert.subject).trimmed()
                 + (alert.isActive() ? u", active"_qs : u", cleared"_qs);
    return lines;
}

} // namespace diwan
