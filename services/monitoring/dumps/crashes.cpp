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

Task<QList<CrashFound>> Crashes::keepCrashesIn(QByteArray text)
{
    constexpr qsizetype mostKept = 20;
    QList<CrashFound> kept;
    for (const ThreadDump& crash : crashesIn(text, mostKept)) {
        m_recorder.keep(recordOfDump(crash, true));
        kept.append({crash.key, crash.takenAt});
    }
    co_await m_recorder.flush();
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
    if (!m_recorder.problem().isEmpty()) {
        qCWarning(runtimeLog).noquote() << "Diwan has crashed on this book. The stack stays in" << m_path;
        co_return;
    }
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
