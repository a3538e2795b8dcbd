#include "services/monitoring/alerts/alert_log.h"

#include "services/monitoring/recorder/record_store.h"

namespace diwan {

namespace {

/// Nothing for a code that only a later version knows.
template <typename Enum>
std::optional<Enum> codeInFact(const QJsonValue& fact)
{
    const auto found = std::ranges::find_if(
        codes<Enum>, [text = fact.toString()](const char* code) { return text == QLatin1String(code); });
    return found == codes<Enum>.end() ? std::nullopt : std::optional(Enum(found - codes<Enum>.begin()));
}

} // namespace

AlertLog::AlertLog(FlightRecorder& recorder, const Clock& clock)
    : m_recorder(recorder)
    , m_clock(clock)
    , m_claim(recorder.takeClaim())
{
}

void AlertLog::keep(const Alert& alert)
{
    QJsonObject facts{{"kind", codeOf(alert.kind)}, {"severity", codeOf(alert.severity)}, {"subject", alert.subject},
                      {"message", alert.message},   {"next_step", alert.nextStep},        {"dump", alert.dump},
                      {"currency", alert.currency}, {"cut_short", alert.wasCutShort}};
    if (alert.isActive()) {
        facts.insert("claim", *m_claim);
        facts.insert("seen", m_clock.wallTime().toMSecsSinceEpoch());
        m_active.insert(alert.key, {m_clock.now(), alert.message});
    } else {
        m_active.remove(alert.key);
    }
    m_recorder.keep({.kind = RecordKind::Alert,
                     .key = alert.key,
                     .at = alert.since,
                     .until = alert.clearedAt,
                     .title = alert.headline,
                     .facts = facts});
}

void AlertLog::refresh(const Alert& alert)
{
    const Kept kept = m_active.value(alert.key);
    if (m_clock.now() - kept.at >= std::chrono::seconds(kept.message == alert.message ? 60 : 5))
        keep(alert);
}

Task<QList<FlightRecord>> AlertLog::records()
{
    QList<FlightRecord> found =
        co_await m_recorder.list({.kinds = {RecordKind::Alert}, .limit = int(roomFor(RecordKind::Alert).records)});
    found.removeIf([](const FlightRecord& record) { return !codeInFact<AlertKind>(record.facts["kind"]); });
    co_return found;
}

Task<Alert> AlertLog::alertIn(FlightRecord record)
{
    const QJsonObject& facts = record.facts;
    Alert alert{.key = record.key,
                .kind = codeInFact<AlertKind>(facts["kind"]).value_or(AlertKind()),
                .subject = facts["subject"].toString(),
                .severity = codeInFact<Severity>(facts["severity"]).value_or(Severity::Warning),
                .since = record.at,
                .clearedAt = record.until,
                .headline = record.title,
                .message = facts["message"].toString(),
                .nextStep = facts["next_step"].toString(),
                .dump = facts["dump"].toString(),
                .currency = facts["currency"].toString(),
                .wasCutShort = facts["cut_short"].toBool()};
    if (alert.isActive() && !co_await m_recorder.isLive(facts["claim"].toString())) {
        alert.clearedAt = std::max(alert.since, QDateTime::fromMSecsSinceEpoch(facts["seen"].toInteger(), Qt::UTC));
        alert.wasCutShort = true;
    }
    co_return alert;
}

Task<QList<Alert>> AlertLog::read()
{
    QList<Alert> alerts;
    for (const FlightRecord& record : co_await records())
        alerts += co_await alertIn(record);
    co_return alerts;
}

Task<> AlertLog::closeAbandoned()
{
    for (const FlightRecord& record : co_await records()) {
        if (const Alert alert = co_await alertIn(record); alert.wasCutShort && !record.until.isValid())
            keep(alert);
    }
}

} // namespace diwan
