#include "services/monitoring/dumps/dumps.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/dumps/dump_text.h"

#include <QSaveFile>

namespace diwan {

Dumps::Dumps(Runtime& runtime, FlightRecorder& recorder)
    : m_runtime(runtime)
    , m_recorder(recorder)
{
}

Task<ThreadDump> Dumps::take()
{
    co_return takeThreadDump(m_runtime);
}

Task<QString> Dumps::takeAndKeep(QString reason)
{
    const ThreadDump dump = co_await take();
    const QString key = newRecordKey();
    m_recorder.keep({.kind = RecordKind::Dump,
                     .key = key,
                     .at = dump.takenAt,
                     .title = reason,
                     .body = dumpText(dump),
                     .isNotable = true});
    co_return key;
}

Task<> Dumps::save(ThreadDump dump, QString path)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Text) || file.write(dumpText(dump).toUtf8()) < 0 || !file.commit())
        throw Error::failed("cannot-write",
                            Text::tr("The dump could not be saved as %1: %2.").arg(path, file.errorString()));
    co_return;
}

} // namespace diwan
