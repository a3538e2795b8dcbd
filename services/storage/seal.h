// A digest of the rows that one unit of work appended, which its audit entry then vouches for.
#pragma once

#include "services/storage/digest.h"
#include "services/storage/reader.h"

#include <map>

namespace diwan {

struct RowRange {
    QString table;
    qint64 first = 0;
    qint64 last = 0;
};

struct Seal {
    QString rows; ///< "donation:7-7 journal_entry:12-12 journal_line:23-24"; empty if there were none.
    QString digest;

    /// Nothing if the text is not such a list.
    [[nodiscard]] std::optional<std::vector<RowRange>> ranges() const;
};

/// A row is digested as its id and then its values, in the order of their columns' names. Nulls are left out, so a
/// column that a later version adds does not change old digests. Before the first row, and each that has other columns
/// than the last, come their names as one text: "(amount,date)".
class SealBuilder {
public:
    /// Rows with consecutive ids, following any that were added for this table before.
    void add(const QString& table, const QStringList& columns, qint64 firstId, std::span<const Values> rows);

    /// The same rows as the book holds them now. The table's name must be a trusted one.
    void addStored(const Reader& reader, const RowRange& range);

    [[nodiscard]] bool isEmpty() const { return m_tables.empty(); }
    Seal take();

private:
    struct TableDigest {
        qint64 first = 0;
        qint64 last = 0;
        Digest digest;
        std::string columns; ///< Of the last row.
    };

    class RowWriter;

    std::map<QString, TableDigest> m_tables;
};

} // namespace diwan
