// What one kind of import does with its rows. A file is gone through twice, a chunk at a time and each time by a new
// RowImporter: first to check it, and then, if all is well, to write it.
#pragma once

#include "services/files/record.h"
#include "services/imports/import_report.h"
#include "services/runtime/task.h"
#include "services/storage/transaction.h"

namespace diwan {

/// One pass over a file: what is known of it, and where the fate of its rows is noted.
struct ImportPass {
    ImportId file; ///< None while a file that is new to the book is being checked.
    bool isFileKnown = false; ///< The last import of these very bytes to finish read them in this same way.
    std::optional<Matches> matches; ///< As answered now, or else at that earlier import.
    QDate today;
    ImportReport report;
    std::map<qint64, QList<Violation>> badRows; ///< Of the chunk in hand.
    QList<SkippedRow> leftOut; ///< Its other rows that are not imported, for the job's history.
    std::vector<qint64> duplicateRows; ///< Of the chunk in hand.

    void countDuplicate(qint64 row);
    void reject(qint64 row, const Violations& violations) { badRows[row] += violations.list(); }
    void reject(const Record& record, const QString& field, const QString& cause);
    /// The book keeps the reason, so one that quotes the row needs a `plainReason` that does not.
    void skip(qint64 row, const QString& reason, const QString& plainReason = {});
    /// Today if the file has no such column. A day in the future is a violation.
    std::optional<QDate> readDate(const Record& record, Violations& violations) const;

    /// Whether a day's figure is no news, given the book's figures for that day, the latest last. A new file may
    /// correct a figure back to an earlier one; a file that comes again must not undo a correction.
    template <typename Figure>
    [[nodiscard]] bool repeats(const Figure& figure, const QList<Figure>& stored) const
    {
        return isFileKnown ? stored.contains(figure) : stored.endsWith(figure);
    }
};

inline constexpr qint64 rowsInChunk = 1'000;

class RowImporter {
public:
    explicit RowImporter(ImportPass& importPass)
        : pass(importPass)
    {
    }
    virtual ~RowImporter() = default;
    Q_DISABLE_COPY_MOVE(RowImporter)

    [[nodiscard]] virtual qint64 rowsInNextChunk(qint64 /*rowsDone*/) const { return rowsInChunk; }

    /// Keeps the row for the chunk in hand, or skips or rejects it.
    virtual void read(const Record& record) = 0;
    /// Drops from the chunk what the book, or the file above, has already or contradicts. When writing, this shares a
    /// transaction with store(), so that two imports at once cannot both add a row.
    virtual void sift(const Reader& reader) = 0;
    /// Gives the number of rows written.
    virtual qint64 store(Transaction& tx) = 0;
    /// Work outside the book that must be over before the chunk's checkpoint. A crash has it done again.
    virtual Task<> beforeWriting() { co_return; }
    /// How many rows of the chunk in hand that work has put in the book already.
    [[nodiscard]] virtual qint64 storedAhead() const { return 0; }
    /// The transaction that holds the chunk's checkpoint. Gives the number of rows written.
    virtual qint64 write(Transaction& tx)
    {
        sift(tx);
        return store(tx);
    }
    /// A resumed import reads again the rows that it has written, with this in place of write(). It is for an importer
    /// whose sift() remembers rows. What they add to the report's counts is thrown away.
    virtual void recall(const Reader&) {}
    /// Reports what is left of the chunk as imported, and lets go of it.
    virtual void endChunk() = 0;
    /// In the transaction that ends the job.
    virtual void finish(Transaction&) {}
    /// At the end of either pass.
    virtual void endPass() {}
    /// At the end of the check: the last chance to refuse the file.
    virtual void approve(const Reader&) {}

protected:
    ImportPass& pass;
};

/// Notes a refusal of a cell under its column's header.
template <typename Parse>
auto readCell(const Record& record, const QString& field, Violations& violations, Parse parse)
{
    return violations.read(record.header(field), record.text(field), std::move(parse));
}

Field dateField(Field::Kind kind, Field::Need need, const QStringList& surestHeaders);
Field currencyField();
Field languageField();
/// The code of the language in that field. Empty for one that Diwan does not write in, which is no reason to lose a
/// row.
QString languageIn(const Record& record);

} // namespace diwan
