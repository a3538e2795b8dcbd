#include "services/drills/drills.h"

#include "models/errors/text.h"
#include "services/drills/aftermath.h"
#include "services/drills/drill_words.h"
#include "services/drills/exercise.h"
#include "services/monitoring/alerts/alert_phrases.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/monitoring/recorder/flight_recorder.h"
#include "services/oversight/check_service.h"
#include "services/oversight/policy_service.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr Duration betweenLooks = std::chrono::milliseconds(250);
constexpr Duration betweenReads = std::chrono::seconds(1);

Error outOfPatience(const QString& sentence, Duration patience)
{
    return Error::failed("drill-failed", sentence.arg(phrase::length(patience)));
}

} // namespace

Drills::Drills(const Services& services, Demo& demo, const DrillOptions& options)
    : m_services(services)
    , m_demo(demo)
    , m_options(options)
{
}

Task<DrillStatus> Drills::run(DrillKind kind)
{
    const CallContext whole = CallContext::current().branch();
    const CallContext rehearsal = whole.branch();
    const auto cancel = [&] {
        whole.requestStop();
        rehearsal.requestStop();
    };
    const std::stop_callback onCancel(CallContext::current().stopToken(), cancel);
    const std::stop_callback onClose(m_closed.get_token(), cancel);
    whole.throwIfStopRequested();

    begin(kind, rehearsal);
    const Outcome<void> outcome =
        co_await m_services.runtime.io.run("drill." + codeOf(kind), conduct(kind, rehearsal), whole).outcome();
    DrillStatus ended;
    update([&](DrillStatus& status) {
        if (outcome.failed() && !whole.stopRequested())
            status.problems += errorForOperator(outcome.error()).summary();
        status.stage = !status.problems.isEmpty()                  ? DrillStage::Failed
                       : status.isStopping || !outcome.succeeded() ? DrillStage::Stopped
                                                                   : DrillStage::Passed;
        status.endedAt = m_services.runtime.clock.wallTime();
        ended = status;
    });
    announce(ended);
    whole.throwIfStopRequested();
    co_return ended;
}

Task<> Drills::conduct(DrillKind kind, CallContext rehearsal)
{
    const std::shared_ptr<void> quiet = m_demo.holdTraffic();
    const Outcome<void> outcome =
        co_await m_services.runtime.io.run("drill.rehearse", rehearse(kind), rehearsal).outcome();
    CallContext::current().throwIfStopRequested();
    update([&](DrillStatus& status) {
        m_rehearsal.reset();
        status.isStopping = status.isStopping && !outcome.succeeded();
        if (outcome.failed() && !status.isStopping)
            status.problems += errorForOperator(outcome.error()).summary();
    });
    if (!latest()->injectedAt.isValid())
        co_return;

    enter(DrillStage::Checking);
    // Only a drill that has run its course has let the breaker close by itself.
    if (const QString service = serviceCutOffBy(kind); !outcome.succeeded() && !service.isEmpty())
        co_await m_services.policies.resetBreaker(service);
    co_await checkBooks();
}

Task<> Drills::rehearse(DrillKind kind)
{
    co_await waitUntil([&] { return m_demo.isAtRest(); }, Text::tr("The demo's own work did not end within %1."));
    co_await waitUntilCaughtUp();
    co_await waitUntil([&] { return !activeAlertOf(kind); },
                       Text::tr("The drill's alert was raised already, and did not clear within %1."));

    enter(DrillStage::AwaitingAlert, &DrillStatus::injectedAt);
    Exercise exercise(m_services, m_demo, m_options);
    Scope scope(m_services.runtime.io);
    scope.fork("drill.play", exercise.play(kind));
    scope.fork("drill.watch", watchForAlert(kind, &exercise));
    co_await scope.join();

    co_await waitUntilCaughtUp();
    co_await waitUntil([&] { return !activeAlertOf(kind); }, Text::tr("The alert did not clear within %1."));
    // The alert may have cleared while the work that was held up went on.
    const QList<Alert> alerts = co_await m_services.monitor.run("drill.alerts", m_services.alerts.list({}));
    update([&](DrillStatus& status) {
        const auto own = std::ranges::find(alerts, status.alert->key, &Alert::key);
        status.clearedAt = own == alerts.end() ? m_services.runtime.clock.wallTime() : own->clearedAt;
    });
}

Task<> Drills::watchForAlert(DrillKind kind, Exercise* exercise)
{
    const auto noteAlert = [this, kind] {
        const std::optional<Alert> alert = activeAlertOf(kind);
        if (alert)
            update([&alert](DrillStatus& status) { status.alert = alert; });
        return alert.has_value();
    };
    co_await waitUntil(noteAlert, Text::tr("No alert was raised within %1. The settings of the alerts may be too "
                                           "lenient for this drill."));
    enter(DrillStage::Alerting, &DrillStatus::raisedAt);

    Runtime& runtime = m_services.runtime;
    for (const Instant until = runtime.clock.now() + m_options.showAlertFor; runtime.clock.now() < until;) {
        co_await runtime.timers.sleep(betweenLooks);
        noteAlert();
    }
    exercise->lift();
    enter(DrillStage::Recovering);
}

Task<> Drills::checkBooks()
{
    // The two sides cannot be read at one moment, and the operator or a schedule may be settling a payment.
    constexpr int mostCounts = 5;
    CardMoney money;
    for (int counts = 1;; ++counts) {
        co_await waitUntilCaughtUp();
        money = co_await countCardMoney(&m_services);
        if (money.agrees() || counts == mostCounts)
            break;
        co_await m_services.runtime.timers.sleep(betweenReads);
    }
    QStringList problems = co_await m_services.checks.check();
    if (!money.agrees())
        problems += money.difference();
    update([&](DrillStatus& status) {
        status.problems += problems;
        if (problems.isEmpty())
            status.agreed = money.atGateway;
    });
}

Task<> Drills::waitUntil(std::function<bool()> isDone, QString otherwise)
{
    Runtime& runtime = m_services.runtime;
    for (const Instant giveUp = runtime.clock.now() + m_options.patience; !isDone();) {
        if (runtime.clock.now() >= giveUp)
            throw outOfPatience(otherwise, m_options.patience);
        co_await runtime.timers.sleep(betweenLooks);
    }
}

Task<> Drills::waitUntilCaughtUp()
{
    Runtime& runtime = m_services.runtime;
    for (const Instant giveUp = runtime.clock.now() + m_options.patience; !co_await catchUp(&m_services);) {
        if (runtime.clock.now() >= giveUp)
            throw outOfPatience(Text::tr("Card payments or messages were still waiting after %1."), m_options.patience);
        co_await runtime.timers.sleep(betweenReads);
    }
}

std::optional<Alert> Drills::activeAlertOf(DrillKind kind) const
{
    for (const Alert& alert : m_services.alerts.active()) {
        if (Trouble{alert.kind, alert.subject} == troubleOf(kind))
            return alert;
    }
    return std::nullopt;
}

void Drills::stop()
{
    std::unique_lock lock(m_mutex);
    const std::optional<CallContext> rehearsal = m_rehearsal;
    if (!rehearsal)
        return;
    m_statuses[*m_latest].isStopping = true;
    lock.unlock();
    rehearsal->requestStop();
}

std::optional<DrillStatus> Drills::latest() const
{
    const std::scoped_lock lock(m_mutex);
    return m_latest ? std::optional(m_statuses.value(*m_latest)) : std::nullopt;
}

std::optional<DrillStatus> Drills::latestOf(DrillKind kind) const
{
    const std::scoped_lock lock(m_mutex);
    return m_statuses.contains(kind) ? std::optional(m_statuses.value(kind)) : std::nullopt;
}

void Drills::begin(DrillKind kind, const CallContext& rehearsal)
{
    const DrillStatus status{.kind = kind, .key = newRecordKey(), .beganAt = m_services.runtime.clock.wallTime()};
    {
        const std::scoped_lock lock(m_mutex);
        if (m_latest && !m_statuses[*m_latest].hasEnded()) {
            throw Error::refused(
                "drill-running",
                Text::tr("The drill “%1” is under way. Wait for it, or stop it.").arg(briefOf(*m_latest).title));
        }
        m_latest = kind;
        m_statuses.insert(kind, status);
        m_rehearsal = rehearsal;
    }
    announce(status);
}

void Drills::update(const std::function<void(DrillStatus&)>& change)
{
    const std::scoped_lock lock(m_mutex);
    change(m_statuses[*m_latest]);
    if (m_statuses[*m_latest].hasEnded())
        m_rehearsal.reset();
}

void Drills::enter(DrillStage stage, QDateTime DrillStatus::* moment)
{
    update([&](DrillStatus& status) {
        status.stage = stage;
        if (moment)
            status.*moment = m_services.runtime.clock.wallTime();
    });
    announce(*latest());
}

void Drills::announce(const DrillStatus& status)
{
    m_services.recorder.keep({.kind = RecordKind::Drill,
                              .key = status.key,
                              .at = status.beganAt,
                              .until = status.endedAt,
                              .title = Text::tr("Drill: %1").arg(briefOf(status.kind).title),
                              .facts = {{"drill", codeOf(status.kind)},
                                        {"stage", codeOf(status.stage)},
                                        {"alert", status.alert ? status.alert->key : QString()}}});
    m_services.events.publish(DrillChanged{status});
}

} // namespace diwan
