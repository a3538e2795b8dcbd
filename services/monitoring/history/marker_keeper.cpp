#include "services/monitoring/history/marker_keeper.h"

#include "models/errors/text.h"
#include "services/jobs/job.h"
#include "services/settings/settings_service.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace diwan {

namespace {

QString jobEndingText(JobState state)
{
    switch (state) {
    case JobState::Completed:
        return Text::tr("It was completed.");
    case JobState::Failed:
        return Text::tr("It failed.");
    default:
        return Text::tr("It was stopped.");
    }
}

} // namespace

MarkerKeeper::MarkerKeeper(EventBus& events, FlightRecorder& recorder, const Clock& clock)
    : m_recorder(recorder)
    , m_clock(clock)
    , m_jobs(events.subscribe<JobChanged>(std::bind_front(&MarkerKeeper::markJob, this)))
    , m_settings(events.subscribe<SettingsChanged>(std::bind_front(&MarkerKeeper::markSettings, this)))
{
}

void MarkerKeeper::markStart()
{
    m_recorder.keep({.kind = RecordKind::Start,
                     .key = newRecordKey(),
                     .at = m_clock.wallTime(),
                     .title = Text::tr("Diwan opened the book"),
                     .facts = {{"pid", QCoreApplication::applicationPid()}}});
}

// Each attempt is kept as it begins, so that one which takes the process down has its marker.
void MarkerKeeper::markJob(const JobChanged& job)
{
    const std::scoped_lock lock(m_mutex);
    if (!job.title.isEmpty()) {
        m_hasSeenJob = true;
        const FlightRecord record{.kind = RecordKind::Job,
                                  .key = newRecordKey(),
                                  .at = m_clock.wallTime(),
                                  .title = job.title,
                                  .facts = {{"job", job.id.value}}};
        m_running.insert(job.id.value, record);
        m_recorder.keep(record);
    } else if (job.state != JobState::Running && m_running.contains(job.id.value)) {
        FlightRecord record = m_running.take(job.id.value);
        record.until = m_clock.wallTime();
        record.facts.insert("message", jobEndingText(job.state));
        m_recorder.keep(std::move(record));
    }
}

void MarkerKeeper::markSettings(const SettingsChanged& change)
{
    constexpr qsizetype mostNamed = 4;
    const QList<Setting> table = settingsTable();
    QStringList names;
    for (const QString& key : change.keys.mid(0, mostNamed)) {
        const Setting& setting = findSetting(table, key);
        QStringList place{setting.group, setting.heading};
        place.removeAll(QString());
        names += Text::tr("%1: %2").arg(place.join(", "), setting.label);
    }
    if (change.keys.size() > mostNamed)
        names += Text::tr("and %1 more").arg(change.keys.size() - mostNamed);
    m_recorder.keep({.kind = RecordKind::Setting,
                     .key = newRecordKey(),
                     .at = m_clock.wallTime(),
                     .title = Text::tr("Settings were changed"),
                     .facts = {{"keys", QJsonArray::fromStringList(change.keys)}, {"message", names.join("; ")}}});
}

} // namespace diwan
