#include "services/monitoring/dumps/dump_record.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/dumps/dump_json.h"

#include <QJsonDocument>
#include <QtEndian>

namespace diwan {

// Stacks repeat themselves, so packing lets the recorder's room hold many times more of them.
FlightRecord recordOfDump(const ThreadDump& dump, bool isNotable)
{
    const QByteArray json = QJsonDocument(dumpJson(dump)).toJson(QJsonDocument::Compact);
    return {.kind = dump.isCrash() ? RecordKind::Crash : RecordKind::Dump,
            .key = dump.key,
            .at = dump.takenAt,
            .title = dump.reason,
            .facts = {{"run", dump.run},
                      {"blocked", dump.countOf(ThreadState::Blocked)},
                      {"queued", dump.queuedCount()},
                      {"waiting", dump.waitingCount()}},
            .body = QString::fromLatin1(qCompress(json).toBase64()),
            .isNotable = isNotable};
}

KeptDump keptDumpIn(const FlightRecord& record)
{
    return {.key = record.key,
            .at = record.at,
            .reason = record.title,
            .run = record.facts["run"].toString(),
            .isCrash = record.kind == RecordKind::Crash,
            .blocked = record.facts["blocked"].toInteger(),
            .queued = record.facts["queued"].toInteger(),
            .waiting = record.facts["waiting"].toInteger()};
}

ThreadDump dumpIn(const FlightRecord& record)
{
    constexpr quint32 mostBytes = 64'000'000;
    const QByteArray packed = QByteArray::fromBase64(record.body.toLatin1());
    // qCompress() begins with the size that unpacking will ask for.
    const bool isPlausible = packed.size() > 4 && qFromBigEndian<quint32>(packed.constData()) <= mostBytes;
    const QJsonDocument json = isPlausible ? QJsonDocument::fromJson(qUncompress(packed)) : QJsonDocument();
    if (!json.isObject())
        throw Error::failed("damaged-dump", Text::tr("Dump %1 is damaged, and cannot be read.").arg(record.key));
    return dumpFromJson(json.object());
}

} // namespace diwan
