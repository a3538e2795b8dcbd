#include "services/drills/exercise.h"

#include "services/demo/demo.h"
#include "services/gateways/sandbox.h"
#include "services/policies/bulkhead.h"
#include "services/runtime/scope.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_service.h"

#include <condition_variable>

namespace diwan {

namespace {

using namespace std::chrono_literals;

qint64 tasksInFlight(Executor& executor)
{
    const ExecutorMeters& meters = executor.meters();
    return meters.queued.value() + meters.active.value() + meters.suspended.value();
}

/// What no task may do: it waits, and keeps its thread meanwhile.
void holdThreadUntilDrillEnds(const std::stop_token& lifted)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait(lock, lifted, [] { return false; });
}

} // namespace

Trouble troubleOf(DrillKind kind)
{
    switch (kind) {
    case DrillKind::RamadanRush:
        return {AlertKind::QueueNearBound, "io"};
    case DrillKind::SlowGateway:
        return {AlertKind::SlowService, "gateway"};
    case DrillKind::GatewayOutage:
        return {AlertKind::OpenBreaker, "gateway"};
    case DrillKind::MailOutage:
        return {AlertKind::FailedNotices};
    case DrillKind::YearEndRun:
        return {AlertKind::QueueNearBound, "cpu"};
    case DrillKind::StuckTask:
        return {AlertKind::BlockedThread, "batch"};
    }
    return {};
}

QString serviceCutOffBy(DrillKind kind)
{
    return kind == DrillKind::GatewayOutage ? u"gateway"_qs : kind == DrillKind::MailOutage ? u"mail"_qs : QString();
}

Exercise::Exercise(const Services& services, Demo& demo, const DrillOptions& options)
    : m_services(services)
    , m_demo(demo)
    , m_options(options)
{
}

Task<> Exercise::play(DrillKind kind)
{
    const std::stop_callback liftOnCancel(CallContext::current().stopToken(), [this] { lift(); });
    Sandbox& sandbox = *m_services.sandbox;
    const int fewDonors = std::max(1, m_options.donors / 8);
    switch (kind) {
    case DrillKind::RamadanRush:
        co_return co_await playRush();
    case DrillKind::SlowGateway:
        co_return co_await playOnLine(&sandbox.gatewayLine(), {.delay = 4s},
                                      {m_options.donors, PaymentMethod::Card, 1s});
    case DrillKind::GatewayOutage:
        co_return co_await playOnLine(&sandbox.gatewayLine(), {.losesAnswers = true},
                                      {fewDonors, PaymentMethod::Card, 2s});
    case DrillKind::MailOutage:
        co_return co_await playOnLine(&sandbox.mailLine(), {.losesRequests = true},
                                      {fewDonors, PaymentMethod::Transfer, 2s});
    case DrillKind::YearEndRun:
        co_return co_await playYearEnd();
    case DrillKind::StuckTask:
        co_return co_await m_services.runtime.batch.run(
            "drill.stuck-task", taskOf([this] { holdThreadUntilDrillEnds(m_lifted.get_token()); }));
    }
}

// Each donor in line is one task, so the line alone keeps `io` past the alert's 80 %, on a machine of any speed. The
// gifts at the tills and their receipts take a little more.
Task<> Exercise::playRush()
{
    Executor& io = m_services.runtime.io;
    const qint64 room = m_options.roomInRush;
    narrow(io, [room](ExecutorOptions& limits) { limits.maxInFlight = room; });
    Bulkhead tills(std::max(1, m_options.roomInRush / 60));
    std::vector<Task<>> donors;
    for (qint64 tasks = tasksInFlight(io); tasks < room * 82 / 100; ++tasks)
        donors.push_back(giveInTurn(&tills));
    co_await whenAll(&io, "drill.donor", std::move(donors));
}

Task<> Exercise::giveInTurn(Bulkhead* tills)
{
    Runtime& runtime = m_services.runtime;
    while (!isLifted()) {
        const Bulkhead::Place till = co_await tills->enter();
        // Receipts pile up behind a slow mail server, and must not turn a rush into refusals.
        while (!isLifted() && tasksInFlight(runtime.io) > qint64{m_options.roomInRush} * 86 / 100)
            co_await runtime.timers.sleep(100ms);
        co_await give(PaymentMethod::Card);
    }
}

Task<> Exercise::playOnLine(SimulatedLine* line, LineFault fault, Crowd crowd)
{
    line->setFault(fault);
    onLift([line] { line->setFault({}); });
    std::vector<Task<>> donors;
    donors.reserve(size_t(crowd.size));
    for (int donor = 0; donor < crowd.size; ++donor)
        donors.push_back(giveAgainAndAgain(crowd, (crowd.pause + fault.delay) * donor / crowd.size));
    co_await whenAll(&m_services.runtime.io, "drill.donor", std::move(donors));
}

Task<> Exercise::giveAgainAndAgain(Crowd crowd, Duration firstPause)
{
    Timers& timers = m_services.runtime.timers;
    for (co_await timers.sleep(firstPause); !isLifted(); co_await timers.sleep(crowd.pause))
        co_await give(crowd.method);
}

Task<> Exercise::give(PaymentMethod method)
{
    CallContext::current().throwIfStopRequested();
    DonationRequest gift = [this] {
        const std::scoped_lock lock(m_madeUpMutex);
        return m_madeUp.gift(m_services.runtime.clock.today());
    }();
    gift.method = codeOf(method);
    gift.donor.phone.clear();
    // A gift that is turned away is part of the drill, and is in the audit log like any other.
    std::ignore = co_await m_services.donations.give(std::move(gift)).outcome();
}

// The demo's book is far too small to fill a queue of the usual size.
Task<> Exercise::playYearEnd()
{
    narrow(m_services.runtime.cpu, [](ExecutorOptions& limits) {
        limits.threads = {1, 1};
        limits.queueCapacity = 1;
    });
    Scope yearEnd(m_services.runtime.io);
    yearEnd.fork("drill.zakat-runs", runZakatAgainAndAgain());
    yearEnd.fork("drill.holders", answerHolders());
    co_await yearEnd.join();
}

Task<> Exercise::runZakatAgainAndAgain()
{
    Runtime& runtime = m_services.runtime;
    while (!isLifted()) {
        // A run that was cancelled would be left for the operator to resume.
        Outcome<void> run =
            co_await runtime.io.run("drill.zakat-run", m_demo.assessEveryone(), CallContext::current().detached())
                .outcome();
        if (run.failed() && Error::from(run.error()).code() != "job-running")
            run.take();
        co_await runtime.timers.sleep(500ms);
    }
}

Task<> Exercise::answerHolders()
{
    const Page<ListedAccount> accounts = co_await m_services.accounts.list({}, {.limit = m_options.donors / 8});
    while (!isLifted()) {
        std::vector<Task<AccountAssessed>> questions;
        questions.reserve(size_t(accounts.rows.size()));
        for (const ListedAccount& account : accounts.rows)
            questions.push_back(m_services.assessments.assess(account.number, {}));
        co_await whenAll(&m_services.runtime.io, "drill.assessment", std::move(questions));
        co_await m_services.runtime.timers.sleep(400ms);
    }
}

void Exercise::narrow(Executor& executor, const std::function<void(ExecutorOptions&)>& change)
{
    const auto impose = [&executor](const ExecutorOptions& limits) {
        executor.resize(limits.threads);
        executor.setBounds(limits.queueCapacity, limits.maxInFlight);
    };
    const auto limitsOf = [](const ExecutorOptions& options) {
        return std::tuple(options.threads.core, options.threads.max, options.queueCapacity, options.maxInFlight);
    };
    const ExecutorOptions usual = executor.options();
    ExecutorOptions narrowed = usual;
    change(narrowed);
    impose(narrowed);
    onLift([=, &executor] {
        // Settings that were applied meanwhile have put their own limits in force, and those stand.
        if (limitsOf(executor.options()) == limitsOf(narrowed))
            impose(usual);
    });
}

void Exercise::onLift(std::function<void()> undo)
{
    m_undoings.emplace_back(m_lifted.get_token(), std::move(undo));
}

} // namespace diwan
