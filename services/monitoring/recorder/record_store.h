// The flight recorder's records in SQL, and the room that each kind may take.
#pragma once

#include "services/monitoring/recorder/record.h"
#include "services/storage/transaction.h"

namespace diwan {

struct RecordRoom {
    qint64 records = 0;
    qint64 bytes = 0;
};

/// For its ordinary records, and as much again for its notable ones.
RecordRoom roomFor(RecordKind kind);
qint64 bytesOf(const FlightRecord& record);

/// The oldest of a kind make way for them.
void storeRecords(Transaction& tx, const QList<FlightRecord>& records);
QList<FlightRecord> listRecords(const Reader& reader, const RecordFilter& filter);
std::optional<FlightRecord> findRecord(const Reader& reader, RecordKind kind, const QString& key);

} // namespace diwan
