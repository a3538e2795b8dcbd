#include "services/audit/chain_verdict.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/storage/book.h"

namespace diwan {

namespace {

/// The last row of each sealed table that an entry has vouched for.
using Coverage = QMap<QString, qint64>;

bool matchesRecords(const Reader& reader, const Seal& seal, Coverage& covered)
{
    const auto ranges = seal.ranges();
    if (!ranges)
        return false;
    SealBuilder stored;
    for (const RowRange& range : *ranges) {
        const auto last = covered.find(range.table);
        if (last == covered.end() || range.first != *last + 1)
            return false;
        *last = range.last;
        stored.addStored(reader, range);
    }
    return stored.take().digest == seal.digest;
}

} // namespace

ChainVerdict verifyAuditChain(const Reader& reader)
{
    Coverage covered;
    for (const QString& table : bookSchema().sealedTables())
        covered.insert(table, 0);

    qint64 id = 1;
    const auto broken = [&id](const QString& problem) { return ChainVerdict{id - 1, id, problem}; };
    const QStringList& columns = hashedAuditColumns();
    QString hash;
    for (Rows rows = reader.query("SELECT id, hash, " + columns.join(u',') + " FROM audit_entry ORDER BY id");
         rows.next(); ++id) {
        CallContext::current().throwIfStopRequested();
        if (rows.integer(0) != id)
            return broken(Text::tr("Audit entry %1 is missing.").arg(id));
        QStringList values;
        for (int column = 0; column < columns.size(); ++column)
            values += rows.text(2 + column);
        hash = auditHash(hash, id, values);
        if (hash != rows.text(1))
            return broken(Text::tr("Audit entry %1 has been changed: it does not match its hash.").arg(id));
        const Seal seal{values[columns.indexOf("sealed_rows")], values[columns.indexOf("sealed_digest")]};
        if (!matchesRecords(reader, seal, covered)) {
            return broken(Text::tr("The records behind audit entry %1 have been changed or removed (%2).")
                              .arg(id)
                              .arg(seal.rows));
        }
    }
    for (const auto& [table, last] : covered.asKeyValueRange()) {
        if (reader.integer("SELECT COUNT(*) FROM " + table) != last) {
            return broken(
                Text::tr("The table %1 has rows that no audit entry vouches for. They were added from outside "
                         "Diwan, or the end of the audit log was removed.")
                    .arg(table));
        }
    }
    return {id - 1};
}

} // namespace diwan
