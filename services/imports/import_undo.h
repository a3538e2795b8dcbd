// What the book keeps so that an import can be undone: the records that each of its chunks added.
#pragma once

#include "models/money/money.h"
#include "services/jobs/job.h"
#include "services/storage/transaction.h"

namespace diwan {

struct ImportUndo {
    JobRecord job;
    std::vector<RowRange> added; ///< In the order of their writing, and none longer than a chunk.
    QString reason;
    QDate today;
    qint64 id = 0; ///< Of its row in import_undo, once it has one.

    [[nodiscard]] std::vector<RowRange> addedTo(const QString& table) const;
};

/// How one kind of import is taken back. Nothing is deleted: each record gets its reversal.
struct ImportReversal {
    QStringList tables; ///< Those to which it adds. A row of the first is a row of its file.
    std::function<void(const Reader&, const ImportUndo&)> check; ///< If any. It refuses what has been built on since.
    std::function<void(Transaction&, const ImportUndo&)> reverse;
    /// If any: what the operator must know first, a sentence each.
    std::function<QStringList(const Reader&, const ImportUndo&)> cautions;
};

/// Runs `write`, and notes what it adds to the tables as the job's. An audit entry must follow.
void noteAddedRows(Transaction& tx, JobId job, const QStringList& tables, const std::function<void()>& write);
/// A caution, if a later import of another file left out rows as duplicates: they may be this one's.
QStringList laterFilesWithDuplicates(const Reader& reader, const ImportUndo& undo);
std::vector<RowRange> rowsAddedBy(const Reader& reader, JobId job);

} // namespace diwan
