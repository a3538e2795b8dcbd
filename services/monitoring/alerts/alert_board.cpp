#include "services/monitoring/alerts/alert_board.h"

#include "services/monitoring/alerts/alert_phrases.h"
#include "services/monitoring/recorder/record.h"

#include <algorithm>

namespace diwan {

namespace {

constexpr Duration passingAfter = std::chrono::seconds(3);
/// Trouble that has come back this often, each time within the span, has to stay away for the whole span to clear.
constexpr int mostReturns = 3;
constexpr Duration returnSpan = std::chrono::minutes(2);

void putInWords(Alert& alert, const Finding& finding, const QDateTime& wallTime)
{
    alert.severity = std::max(alert.severity, finding.severity);
    alert.headline = finding.headline;
    alert.message = QString(finding.message).replace(sinceMark.toString(), phrase::moment(alert.since, wallTime));
    alert.nextStep = finding.nextStep;
    alert.currency = finding.currency;
}

} // namespace

AlertBoard::Changes AlertBoard::update(const QList<Finding>& findings, Instant now, const QDateTime& wallTime)
{
    for (Watch& watch : m_watches)
        watch.isSeen = false;
    for (const Finding& finding : findings)
        see(finding, now, wallTime);
    m_watches.removeIf([](const Watch& watch) { return !watch.isSeen && !watch.alert; });

    Changes changes;
    for (Watch& watch : m_watches) {
        const Trouble& trouble = watch.latest.trouble;
        const bool isRaisedNow =
            !watch.alert && now - watch.firstSeen >= watch.latest.raiseAfter && !isExplained(trouble, false);
        if (isRaisedNow)
            watch.alert =
                Alert{.key = newRecordKey(), .kind = trouble.kind, .subject = trouble.subject, .since = watch.since};
        if (!watch.alert)
            continue;
        putInWords(*watch.alert, watch.latest, wallTime);
        watch.alert->isPassing = now - watch.lastSeen >= passingAfter;
        if (isRaisedNow)
            changes.raised += *watch.alert;
    }

    for (Watch& watch : m_watches) {
        if (!watch.alert || !(hasPassed(watch, now) || isExplained(watch.latest.trouble, true)))
            continue;
        Alert alert = *watch.alert;
        watch.alert.reset();
        putInWords(alert, watch.worst, wallTime);
        alert.isPassing = false;
        alert.clearedAt = std::max(wallTime, alert.since);
        changes.cleared += alert;
        remember(watch, now);
    }
    m_watches.removeIf([](const Watch& watch) { return !watch.isSeen && !watch.alert; });
    return changes;
}

void AlertBoard::see(const Finding& finding, Instant now, const QDateTime& wallTime)
{
    auto watch = std::ranges::find(m_watches, finding.trouble, [](const Watch& each) { return each.latest.trouble; });
    if (watch == m_watches.end()) {
        const QDateTime since = wallTime.addMSecs(-(finding.age / std::chrono::milliseconds(1)));
        watch = m_watches.insert(m_watches.cend(), {.worst = finding, .firstSeen = now, .since = since});
    }
    watch->latest = finding;
    if (finding.size >= watch->worst.size)
        watch->worst = finding;
    watch->lastSeen = now;
    watch->isSeen = true;
}

// A cause that is about to be raised already holds its effects back, but only an alert takes the place of another.
bool AlertBoard::isExplained(const Trouble& trouble, bool byAnAlert) const
{
    return std::ranges::any_of(m_watches, [&](const Watch& cause) {
        return (cause.alert || !byAnAlert) && cause.latest.explains.contains(trouble);
    });
}

bool AlertBoard::hasPassed(const Watch& watch, Instant now) const
{
    const auto past = std::ranges::find(m_past, watch.latest.trouble, &Past::trouble);
    const bool keepsReturning = past != m_past.end() && past->times >= mostReturns
                                && watch.firstSeen - past->clearedAt <= returnSpan
                                && watch.latest.clearAfter > Duration::zero();
    return !watch.isSeen && now - watch.lastSeen >= (keepsReturning ? returnSpan : watch.latest.clearAfter);
}

void AlertBoard::remember(const Watch& watch, Instant now)
{
    const auto past = std::ranges::find(m_past, watch.latest.trouble, &Past::trouble);
    if (past == m_past.end())
        m_past += Past{watch.latest.trouble, now, 1};
    else
        *past = {past->trouble, now, watch.firstSeen - past->clearedAt <= returnSpan ? past->times + 1 : 1};
}

void AlertBoard::setDump(const QString& alertKey, const QString& dumpKey)
{
    for (Watch& watch : m_watches) {
        if (watch.alert && watch.alert->key == alertKey)
            watch.alert->dump = dumpKey;
    }
}

QList<Alert> AlertBoard::active() const
{
    QList<Alert> alerts;
    for (const Watch& watch : m_watches) {
        if (watch.alert)
            alerts += *watch.alert;
    }
    sortAlerts(alerts);
    return alerts;
}

QList<Trouble> AlertBoard::raised() const
{
    QList<Trouble> troubles;
    for (const Watch& watch : m_watches) {
        if (watch.alert)
            troubles += watch.latest.trouble;
    }
    return troubles;
}

} // namespace diwan
