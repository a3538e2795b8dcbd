#include "services/monitoring/recorder/record_store.h"

#include <QRandomGenerator>

#include <set>

namespace diwan {

namespace {

constexpr QLatin1String recordColumns("kind, key, at, until, title, facts, notable");

FlightRecord readFlightRecord(const Rows& row)
{
    return {.kind = row.code<RecordKind>(0),
            .key = row.text(1),
            .at = row.time(2),
            .until = row.isNull(3) ? QDateTime() : row.time(3),
            .title = row.text(4),
            .facts = row.json(5),
            .isNotable = row.integer(6) != 0};
}

// By id, not by time, so that a clock that was set back cannot make the newest record the first to go.
void makeRoom(Transaction& tx, RecordKind kind, bool isNotable)
{
    const RecordRoom room = roomFor(kind);
    tx.execute("DELETE FROM record WHERE id IN (SELECT id FROM ("
               "SELECT id, COUNT(*) OVER newer AS records, SUM(bytes) OVER newer AS bytes FROM record "
               "WHERE kind = ? AND notable = ? WINDOW newer AS (ORDER BY id DESC)) WHERE records > ? OR bytes > ?)",
               {kind, isNotable, room.records, room.bytes});
}

} // namespace

QString newRecordKey()
{
    return traceText(QRandomGenerator::system()->generate64());
}

RecordRoom roomFor(RecordKind kind)
{
    constexpr qint64 megabyte = 1'000'000;
    switch (kind) {
    case RecordKind::Dump:
        return {200, 8 * megabyte};
    case RecordKind::Trace:
        return {3'000, 8 * megabyte};
    default:
        return {2'000, megabyte};
    }
}

qint64 bytesOf(const FlightRecord& record)
{
    return (record.key + record.title + jsonText(record.facts)).toUtf8().size() + record.body.toUtf8().size();
}

void storeRecords(Transaction& tx, const QList<FlightRecord>& records)
{
    std::set<std::pair<RecordKind, bool>> grown;
    for (const FlightRecord& record : records) {
        tx.execute("INSERT INTO record (kind, key, at, until, title, facts, notable, bytes, body) "
                   "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (kind, key) DO UPDATE SET at = excluded.at, "
                   "until = excluded.until, title = excluded.title, facts = excluded.facts, "
                   "notable = excluded.notable, bytes = excluded.bytes, body = excluded.body",
                   {record.kind, record.key, record.at, record.until.isValid() ? Value(record.until) : Value(),
                    record.title, jsonText(record.facts), record.isNotable, bytesOf(record), record.body});
        grown.emplace(record.kind, record.isNotable);
    }
    for (const auto& [kind, isNotable] : grown)
        makeRoom(tx, kind, isNotable);
}

QList<FlightRecord> listRecords(const Reader& reader, const RecordFilter& filter)
{
    QStringList conditions{"notable >= ?"};
    Values values{filter.isNotableOnly};
    if (!filter.kinds.isEmpty()) {
        conditions += QString("kind IN (%1)").arg(QStringList(filter.kinds.size(), "?").join(u','));
        values.insert(values.end(), filter.kinds.begin(), filter.kinds.end());
    }
    if (filter.from.isValid()) {
        conditions += "COALESCE(until, at) >= ?";
        values.emplace_back(filter.from);
    }
    if (filter.to.isValid()) {
        conditions += "at <= ?";
        values.emplace_back(filter.to);
    }
    values.emplace_back(filter.limit);

    QList<FlightRecord> records;
    const QString sql = QString("SELECT %1 FROM record WHERE %2 ORDER BY at DESC, id DESC LIMIT ?")
                            .arg(recordColumns, conditions.join(" AND "));
    for (Rows row = reader.query(sql, values); row.next();)
        records += readFlightRecord(row);
    return records;
}

std::optional<FlightRecord> findRecord(const Reader& reader, RecordKind kind, const QString& key)
{
    Rows row =
        reader.query(QString("SELECT %1, body FROM record WHERE kind = ? AND key = ?").arg(recordColumns), {kind, key});
    if (!row.next())
        return std::nullopt;
    FlightRecord record = readFlightRecord(row);
    record.body = row.text(7);
    return record;
}

} // namespace diwan
