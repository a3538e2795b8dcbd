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

ChainVerdict verifyHashes(const Reader& reader)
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

QString whyNotAsSigned(const Reader& reader, const Checkpoint& point, qint64 lastEntry, qint64 lastSigned)
{
    const QString entry = QString::number(point.entry);
    if (!point.isAuthentic())
        return Text::tr("The checkpoint of audit entry %1 does not match its signature.").arg(entry);
    if (reader.integer("SELECT COUNT(*) FROM book WHERE uuid = ?", {point.book}) == 0)
        return Text::tr("The checkpoint of %1 was signed for another book than this one.").arg(point.time);
    if (point.entry > lastEntry) {
        return Text::tr("The audit log ends at entry %1, but entry %2 was signed at %3. Its end was removed, or an "
                        "older copy of the book was put back.")
            .arg(QString::number(lastEntry), entry, point.time);
    }
    if (reader.integer("SELECT COUNT(*) FROM audit_entry WHERE id = ? AND hash = ?", {point.entry, point.hash}) == 0) {
        return Text::tr("Audit entry %1 is not the one that was signed at %2. The log was rewritten, or an older copy "
                        "was put back and worked in, at an entry from %3 to %1.")
            .arg(entry, point.time, QString::number(lastSigned + 1));
    }
    return {};
}

} // namespace

QString ChainVerdict::coverage() const
{
    if (signedEntries == 0)
        return Text::tr("No checkpoint covers any entry, so a rewritten or shortened log would not show.");
    if (unsignedEntries() == 0)
        return Text::tr("Signed checkpoints cover every entry.");
    return Text::tr("Signed checkpoints cover the entries up to %1, and not yet the %Ln after that.", nullptr,
                    forPlural(unsignedEntries()))
        .arg(signedEntries);
}

ChainVerdict compareWithCheckpoints(const Reader& reader, const QList<Checkpoint>& checkpoints)
{
    const qint64 lastEntry = reader.integer("SELECT MAX(id) FROM audit_entry");
    ChainVerdict verdict{.entries = lastEntry};
    for (const Checkpoint& point : checkpoints) {
        verdict.problem = whyNotAsSigned(reader, point, lastEntry, verdict.signedEntries);
        if (!verdict.problem.isEmpty()) {
            verdict.entries = point.entry > lastEntry && point.isAuthentic() ? lastEntry : verdict.signedEntries;
            verdict.firstBad = verdict.entries + 1;
            verdict.contradictsCheckpoint = true;
            break;
        }
        verdict.signedEntries = point.entry;
        if (!verdict.keys.contains(point.key))
            verdict.keys += point.key;
    }
    return verdict;
}

ChainVerdict verifyAuditChain(const Reader& reader, const QList<Checkpoint>& checkpoints)
{
    ChainVerdict verdict = compareWithCheckpoints(reader, checkpoints);
    const ChainVerdict ofHashes = verifyHashes(reader);
    // A broken link names the very entry, where a checkpoint names only a stretch.
    if (!ofHashes.isSound()) {
        verdict.entries = ofHashes.entries;
        verdict.firstBad = ofHashes.firstBad;
        verdict.problem = ofHashes.problem;
        verdict.signedEntries = std::min(verdict.signedEntries, verdict.entries);
        verdict.contradictsCheckpoint = false;
    }
    return verdict;
}

} // namespace diwan
