#include "services/monitoring/dumps/dumps.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/dumps/dump_text.h"
#include "services/storage/book_files.h"

namespace diwan {

Dumps::Dumps(Runtime& runtime, FlightRecorder& recorder)
    : m_runtime(runtime)
    , m_recorder(recorder)
{
}

Task<ThreadDump> Dumps::take()
{
    ThreadDump dump = takeThreadDump(m_runtime);
    dump.run = m_run;
    co_return dump;
}

Task<ThreadDump> Dumps::takeFor(QString reason, bool isNotable)
{
    ThreadDump dump = co_await take();
    dump.key = newRecordKey();
    dump.reason = std::move(reason);
    m_recorder.keep(recordOfDump(dump, isNotable));
    co_return dump;
}

Task<QString> Dumps::takeAndKeep(QString reason)
{
    co_return (co_await takeFor(std::move(reason), true)).key;
}

Task<ThreadDump> Dumps::takeForOperator()
{
    return takeFor(Text::tr("Taken by the operator."), false);
}

Task<QList<KeptDump>> Dumps::list()
{
    const RecordFilter filter{.kinds = {RecordKind::Dump, RecordKind::Crash}, .limit = 1'000};
    const QList<FlightRecord> records = co_await m_recorder.list(filter);
    QList<KeptDump> kept;
    std::ranges::transform(records, std::back_inserter(kept), keptDumpIn);
    co_return kept;
}

Task<ThreadDump> Dumps::open(QString key)
{
    std::optional<FlightRecord> record = co_await m_recorder.find(RecordKind::Dump, key);
    if (!record)
        record = co_await m_recorder.find(RecordKind::Crash, key);
    if (!record) {
        throw Error::refused("unknown-dump",
                             Text::tr("No dump or crash is kept as %1. The oldest make way for new ones.").arg(key));
    }
    co_return dumpIn(*record);
}

Task<ThreadDump> Dumps::compare(ThreadDump dump, QString otherKey)
{
    co_return unmovedBetween(co_await open(std::move(otherKey)), dump);
}

Task<> Dumps::save(ThreadDump dump, QString path, QString bookPath)
{
    co_return saveFile(path, dumpText(dump).toUtf8(), bookPath);
}

} // namespace diwan
