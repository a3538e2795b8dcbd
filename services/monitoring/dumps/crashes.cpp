#include "services/monitoring/dumps/crashes.h"

#include "services/monitoring/dumps/dump_record.h"
#include "services/runtime/event_bus.h"
#include "services/runtime/log.h"

#include <QFile>
#include <QFileInfo>

namespace diwan {

Crashes::Crashes(const QString& bookPath, FlightRecorder& recorder, EventBus& events)
    : m_path(bookPath + "-crash")
    , m_recorder(recorder)
    , m_events(events)
{
}

QByteArray Crashes::readFile() const
{
    QFile file(m_path);
    const bool isOpen = QFileInfo(m_path).isFile() && file.open(QIODevice::ReadOnly);
    return isOpen ? file.read(2 * CrashTrap::mostBytes) : QByteArray();
}

Task<bool> Crashes::isKept(QString key)
{
    Outcome<std::optional<FlightRecord>> record = co_await m_recorder.find(RecordKind::Crash, key).outcome();
    co_return record.succeeded() && record.take();
}

Task<QList<CrashFound>> Crashes::keepCrashesIn(QByteArray text)
{
    constexpr qsizetype mostKept = 20;
    QList<CrashFound> kept;
    for (const ThreadDump& crash : crashesIn(text, mostKept)) {
        // One that is kept has its functions' names, which a program that was replaced since could not find again.
        if (!co_await isKept(crash.key))
            m_recorder.keep(recordOfDump(crash, true));
        if (!co_await isKept(crash.key)) {
            qCWarning(runtimeLog).noquote() << "Diwan has crashed on this book. The stack stays in" << m_path;
            co_return {};
        }
        kept.append({crash.key, crash.takenAt});
    }
    co_return kept;
}

Task<> Crashes::keepLeft()
{
    co_await keepCrashesIn(readFile());
}

Task<> Crashes::collect()
{
    const QByteArray text = readFile();
    const QList<CrashFound> kept = co_await keepCrashesIn(text);
    if (kept.isEmpty())
        co_return;
    // If another process has crashed meanwhile, the next start reads the file again.
    if (readFile() == text)
        QFile::remove(m_path);
    {
        const std::scoped_lock lock(m_mutex);
        m_found = kept;
    }
    for (const CrashFound& crash : kept) {
        qCWarning(runtimeLog).noquote() << "Diwan crashed at" << crash.at.toString(Qt::ISODate)
                                        << "and left a stack: diwan-cli threads show" << crash.key;
        m_events.publish(crash);
    }
}

QList<CrashFound> Crashes::found() const
{
    const std::scoped_lock lock(m_mutex);
    return m_found;
}

} // namespace diwan
