#include "models/errors/text.h"
#include "services/monitoring/alerts/alert_phrases.h"
#include "services/monitoring/alerts/rules.h"
#include "services/settings/settings_table.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

constexpr QLatin1String writersTask("book.commit");

/// The rules of one executor.
class ExecutorRules {
public:
    ExecutorRules(const Evidence& evidence, qsizetype index)
        : m_evidence(evidence)
        , m_now(evidence.now.executors.at(index))
        , m_before(evidence.before.executors.at(index))
        , m_name(m_now.options.name)
        , m_title(executorTitle(m_name))
    {
    }

    [[nodiscard]] std::optional<Finding> stalled() const;
    [[nodiscard]] std::optional<Finding> blocked() const;
    [[nodiscard]] std::optional<Finding> refusing() const;
    [[nodiscard]] std::optional<Finding> nearlyFull() const;

private:
    [[nodiscard]] bool isAtWork(const HeldThread& thread) const;
    [[nodiscard]] QList<Trouble> pileUps() const;
    [[nodiscard]] QString fullness() const;
    [[nodiscard]] QString whyFull() const;

    const Evidence& m_evidence;
    const ExecutorReading& m_now;
    const ExecutorReading& m_before;
    QString m_name;
    QString m_title;
};

QString whatToDoWhenStuck()
{
    return Text::tr("Open the dump, which shows where it is held. If this does not pass, save the dump for whoever "
                    "supports Diwan, then close Diwan and open it again: it picks up what was under way.");
}

// No honest read outlasts its time limit, and a job's chunks are far shorter.
bool ExecutorRules::isAtWork(const HeldThread& thread) const
{
    return thread.isWorking && thread.held < std::max<Duration>(m_evidence.settings.readTimeLimit, 2min) + 30s;
}

std::optional<Finding> ExecutorRules::stalled() const
{
    const bool standsStill = m_now.queued > 0 && m_before.queued > 0 && m_now.turns == m_before.turns;
    if (!standsStill || m_now.held.isEmpty()
        || std::ranges::any_of(m_now.held, [this](const HeldThread& thread) { return isAtWork(thread); })) {
        return std::nullopt;
    }
    const HeldThread& longest = m_now.held.first();
    return Finding{.trouble = {AlertKind::StalledPool, m_name},
                   .severity = Severity::Critical,
                   .headline = Text::tr("“%1” has stalled").arg(m_title),
                   .message =
                       phrase::sentences({Text::tr("“%1” has finished nothing since %2.").arg(m_title, sinceMark),
                                          Text::tr("%Ln tasks are in line.", nullptr, forPlural(m_now.queued)),
                                          Text::tr("Its workers are stuck, the longest for %1 in %2.")
                                              .arg(phrase::length(longest.held), longest.task),
                                          Text::tr("What is already in the book is safe.")}),
                   .nextStep = whatToDoWhenStuck(),
                   .size = m_now.queued,
                   .age = std::min(m_evidence.now.at - m_evidence.before.at, longest.held),
                   .raiseAfter = m_evidence.settings.alerts.stuckAfter - 1s,
                   .explains = QList<Trouble>{{AlertKind::BlockedThread, m_name}} + pileUps()};
}

// Whatever waits for this executor piles up in the others, and a call that passes through it looks slow.
QList<Trouble> ExecutorRules::pileUps() const
{
    QList<Trouble> troubles;
    for (const ExecutorReading& executor : m_evidence.now.executors)
        troubles += Trouble{AlertKind::QueueNearBound, executor.options.name};
    if (m_name == "externalApi" || m_name == "database") {
        for (const OutsideServiceReport& service : m_evidence.now.services)
            troubles += Trouble{AlertKind::SlowService, service.name};
    }
    return troubles;
}

std::optional<Finding> ExecutorRules::blocked() const
{
    QList<HeldThread> stuck = m_now.held;
    stuck.removeIf([this](const HeldThread& thread) {
        return thread.held < m_evidence.settings.alerts.stuckAfter || isAtWork(thread);
    });
    if (stuck.isEmpty())
        return std::nullopt;
    const HeldThread& longest = stuck.first();
    const bool stopsWrites = m_name == "database" && std::ranges::count(stuck, writersTask, &HeldThread::task) > 0;
    const QString what =
        longest.isWorking ? Text::tr("The task %1 has held a worker of “%2” since %3, running for %4 without an end.")
                          : Text::tr("The task %1 has held a worker of “%2” since %3, waiting for %4 without moving.");
    return Finding{
        .trouble = {AlertKind::BlockedThread, m_name},
        .severity = stopsWrites ? Severity::Critical : Severity::Warning,
        .headline = stopsWrites ? Text::tr("The book cannot be written") : Text::tr("A task is stuck"),
        .message = phrase::sentences(
            {what.arg(longest.task, m_title, sinceMark, phrase::length(longest.held)),
             Text::tr("Workers held: %1 of %2.")
                 .arg(phrase::count(stuck.size()),
                      phrase::count(std::max<qint64>(m_now.options.threads.core, m_now.held.size()))),
             stopsWrites ? Text::tr("Nothing new is recorded meanwhile. Another Diwan process may be holding the book.")
                         : QString(),
             Text::tr("What is already in the book is safe.")}),
        .nextStep = stopsWrites ? Text::tr("Let any other Diwan on this book finish, or close it. If there is none, "
                                           "open the dump and save it for whoever supports Diwan.")
                                : whatToDoWhenStuck(),
        .size = longest.held / 1s,
        .age = longest.held,
        .explains = stopsWrites ? pileUps() : QList<Trouble>()};
}

QString ExecutorRules::whyFull() const
{
    const OutsideServiceReport* busiest = nullptr;
    const auto calls = [](const OutsideServiceReport* service) {
        return service ? qint64(service->status.inFlight) + service->status.waiting : 0;
    };
    for (const OutsideServiceReport& service : m_evidence.now.services) {
        if (calls(&service) > calls(busiest))
            busiest = &service;
    }
    // A call keeps up to three tasks waiting.
    const bool carriesCalls = m_name == "io" || m_name == "externalApi";
    if (busiest && carriesCalls && calls(busiest) * 4 >= m_now.inFlight)
        return Text::tr("%Ln calls are waiting for “%1”.", nullptr, forPlural(calls(busiest))).arg(busiest->title);
    return Text::tr("Work is arriving faster than it is finished.");
}

std::optional<Finding> ExecutorRules::refusing() const
{
    const qint64 refused = m_now.rejected - m_before.rejected;
    if (refused <= 0)
        return std::nullopt;
    return Finding{
        .trouble = {AlertKind::Rejections, m_name},
        .severity = Severity::Critical,
        .headline = Text::tr("“%1” is refusing work").arg(m_title),
        .message = phrase::sentences({Text::tr("“%1” has had no room for some work since %2.").arg(m_title, sinceMark),
                                      Text::tr("Tasks refused: %1 just now, and %2 since the book was opened.")
                                          .arg(phrase::count(refused), phrase::count(m_now.rejected)),
                                      whyFull(), Text::tr("Nothing is left half recorded.")}),
        .nextStep = Text::tr("Do not charge a pending card payment again: it may have been taken. When this has "
                             "cleared, try again whatever else failed. If it comes back, raise the limits of “%1”.")
                        .arg(m_title),
        .size = m_now.rejected,
        .raiseAfter = {},
        .explains = {{AlertKind::QueueNearBound, m_name}}};
}

/// Empty while there is room.
QString ExecutorRules::fullness() const
{
    const AlertSettings& limits = m_evidence.settings.alerts;
    const bool isRaised = m_evidence.raised.contains(Trouble{AlertKind::QueueNearBound, m_name});
    const int percent = isRaised ? easedPercent(limits) : limits.fullPercent;
    const ExecutorOptions& bounds = m_now.options;
    if (m_now.inFlight * 100 >= bounds.maxInFlight * percent) {
        return Text::tr("It has %1 tasks in hand, and takes %2 at most.")
            .arg(phrase::count(m_now.inFlight), phrase::count(bounds.maxInFlight));
    }
    if (m_now.unstarted * 100 >= bounds.queueCapacity * percent) {
        return Text::tr("Tasks in line: %1, with room for %2.")
            .arg(phrase::count(m_now.unstarted), phrase::count(bounds.queueCapacity));
    }
    if (m_now.callerRuns > m_before.callerRuns) {
        return Text::tr("Its queue of %1 keeps filling. Tasks that their senders had to run just now: %2.")
            .arg(phrase::count(bounds.queueCapacity), phrase::count(m_now.callerRuns - m_before.callerRuns));
    }
    return {};
}

std::optional<Finding> ExecutorRules::nearlyFull() const
{
    const QString figures = fullness();
    if (figures.isEmpty())
        return std::nullopt;
    const bool onlySlows =
        m_now.options.rejection == RejectionPolicy::CallerRuns && m_now.inFlight * 2 < m_now.options.maxInFlight;
    return Finding{
        .trouble = {AlertKind::QueueNearBound, m_name},
        .headline = Text::tr("“%1” is nearly full").arg(m_title),
        .message = phrase::sentences(
            {Text::tr("“%1” has been nearly full since %2.").arg(m_title, sinceMark), figures, whyFull(),
             onlySlows ? Text::tr("Nothing is lost: when it is full, work only takes longer.")
                       : Text::tr("Nothing that it has taken is lost, but at the limit new work is refused.")}),
        .nextStep = Text::tr("Let it catch up before you start an import or a run. If this comes often, raise the "
                             "limits of “%1”.")
                        .arg(m_title),
        .size = m_now.inFlight,
        .raiseAfter = 3s};
}

} // namespace

int easedPercent(const AlertSettings& settings)
{
    return settings.fullPercent * 3 / 4;
}

QList<Finding> executorFindings(const Evidence& evidence)
{
    QList<Finding> findings;
    for (qsizetype index = 0; index < evidence.now.executors.size(); ++index) {
        const ExecutorRules rules(evidence, index);
        for (const auto& finding : {rules.stalled(), rules.blocked(), rules.refusing(), rules.nearlyFull()}) {
            if (finding)
                findings += *finding;
        }
    }
    return findings;
}

} // namespace diwan
