#include "services/monitoring/alerts/alerts.h"

#include "services/monitoring/alerts/alert_board.h"
#include "services/monitoring/alerts/alert_log.h"
#include "services/monitoring/alerts/alert_reader.h"
#include "services/monitoring/alerts/rules.h"

#include <QLoggingCategory>
#include <QScopeGuard>

#include <deque>

namespace diwan {

namespace {

Q_LOGGING_CATEGORY(alertsLog, "diwan.alerts", QtInfoMsg)

constexpr qsizetype clearedAlertsKept = 100;
constexpr size_t mostDumpsInSpan = 10;
constexpr Duration dumpSpan = std::chrono::minutes(5);

/// No dump explains an old price, and one would only add to the trouble of a full disk or a failing recorder.
bool showsInDump(const Alert& alert)
{
    constexpr std::array kinds{AlertKind::StalePrice, AlertKind::LowDisk, AlertKind::NotRecording};
    return std::ranges::count(kinds, alert.kind) == 0;
}

} // namespace

/// What one round leaves for the next.
struct Alerts::Rounds {
    Rounds(const AlertSources& sources, Executor& monitor, FlightRecorder& flightRecorder)
        : recorder(flightRecorder)
        , reader(sources.runtime, sources.book, sources.policies, monitor)
        , log(recorder, sources.runtime.clock)
    {
    }

    FlightRecorder& recorder;
    AlertReader reader;
    AlertLog log;
    AlertBoard board;
    std::optional<Readings> last;
    std::deque<Instant> dumpsTaken; ///< Within the span.
};

Alerts::Alerts(const AlertSources& sources, Executor& monitor, Dumps& dumps, FlightRecorder& recorder)
    : m_runtime(sources.runtime)
    , m_book(sources.book)
    , m_dumps(dumps)
    , m_rounds(std::make_unique<Rounds>(sources, monitor, recorder))
{
}

Alerts::~Alerts() = default;

void Alerts::configure(const Settings& settings)
{
    const std::scoped_lock lock(m_mutex);
    m_settings = settings;
}

std::shared_ptr<WindowPulse> Alerts::watchWindow(WindowPulse::Post post)
{
    auto pulse = std::make_shared<WindowPulse>(std::move(post));
    const std::scoped_lock lock(m_mutex);
    m_window = pulse;
    return pulse;
}

Task<> Alerts::keep()
{
    const auto atTheEnd = qScopeGuard([this] { cutShort(); });
    // A recorder that cannot be read gets an alert of its own.
    std::ignore = co_await m_rounds->log.closeAbandoned().outcome();
    for (;;) {
        co_await look();
        co_await m_runtime.timers.sleep(std::chrono::seconds(1));
    }
}

Task<> Alerts::look()
{
    Settings settings;
    std::shared_ptr<WindowPulse> window;
    {
        const std::scoped_lock lock(m_mutex);
        settings = m_settings;
        window = m_window.lock();
    }
    Rounds& rounds = *m_rounds;
    Readings now = rounds.reader.read(easedPercent(settings.alerts));
    now.windowSilence = window ? window->silence(now.at) : Duration();
    now.recorderProblem = rounds.recorder.problem();
    const QList<Finding> findings =
        allFindings({now, rounds.last ? *rounds.last : now, settings, rounds.board.raised()});
    AlertBoard::Changes changes = rounds.board.update(findings, now.at, m_runtime.clock.wallTime());
    rounds.last = std::move(now);

    co_await takeDumpFor(&changes.raised);
    const QList<Alert> active = rounds.board.active();
    const QList<Alert> changed = changes.raised + changes.cleared;
    for (const Alert& alert : changed)
        rounds.log.keep(alert);
    for (const Alert& alert : active)
        rounds.log.refresh(alert);
    {
        const std::scoped_lock lock(m_mutex);
        m_active = active;
        m_cleared = (changes.cleared + m_cleared).mid(0, clearedAlertsKept);
    }
    for (const Alert& alert : changed)
        announce(alert);
}

// Those raised in one round share a dump.
Task<> Alerts::takeDumpFor(QList<Alert>* raised)
{
    const auto first = std::ranges::find_if(*raised, showsInDump);
    const Instant now = m_runtime.clock.now();
    std::deque<Instant>& taken = m_rounds->dumpsTaken;
    std::erase_if(taken, [now](Instant at) { return now - at >= dumpSpan; });
    if (first == raised->end() || taken.size() >= mostDumpsInSpan)
        co_return;
    taken.push_back(now);
    Outcome<QString> kept = co_await m_dumps.takeAndKeep(first->headline).outcome();
    // Without a recorder, the key would lead nowhere.
    if (!kept.succeeded() || !m_rounds->recorder.problem().isEmpty())
        co_return;
    const QString dump = kept.take();
    for (Alert& alert : *raised) {
        if (showsInDump(alert)) {
            alert.dump = dump;
            m_rounds->board.setDump(alert.key, dump);
        }
    }
}

void Alerts::announce(const Alert& alert)
{
    if (alert.isActive())
        qCWarning(alertsLog).noquote().nospace() << "Alert " << codeOf(alert.kind) << ": " << alert.message;
    else
        qCInfo(alertsLog).noquote().nospace() << "Cleared " << codeOf(alert.kind) << ": " << alert.headline;
    m_book.events().publish(AlertChanged{alert});
}

void Alerts::cutShort()
{
    std::unique_lock lock(m_mutex);
    QList<Alert> left = std::exchange(m_active, {});
    lock.unlock();
    for (Alert& alert : left) {
        alert.clearedAt = std::max(m_runtime.clock.wallTime(), alert.since);
        alert.wasCutShort = true;
        m_rounds->log.keep(alert);
    }
}

QList<Alert> Alerts::active() const
{
    const std::scoped_lock lock(m_mutex);
    return m_active;
}

Task<QList<Alert>> Alerts::list(AlertFilter filter)
{
    Outcome<QList<Alert>> recorded = co_await m_rounds->log.read().outcome();
    QList<Alert> alerts;
    {
        const std::scoped_lock lock(m_mutex);
        alerts = m_active + m_cleared;
    }
    if (recorded.succeeded() || alerts.isEmpty()) {
        const QList<Alert> own = alerts;
        for (const Alert& alert : recorded.take()) {
            if (std::ranges::count(own, alert.key, &Alert::key) == 0)
                alerts += alert;
        }
    }
    if (filter.isActiveOnly)
        alerts.removeIf(std::not_fn(&Alert::isActive));
    sortAlerts(alerts);
    co_return alerts.mid(0, filter.limit);
}

} // namespace diwan
