// Builds the query of one page of a list: its filter, its order and its count.
#pragma once

#include "models/paging/page.h"
#include "services/storage/reader.h"

#include <QMap>

namespace diwan {

/// The 12 of a search for "#12", and 0 for any other text.
qint64 numberAfterHash(const QString& text);
/// For LIKE ? ESCAPE '!'.
QString patternContaining(const QString& text);

class Listing {
public:
    /// Any table after the first is joined with LEFT JOIN on its key, so that an unfiltered count can leave it out.
    Listing(QString columns, QString tables);

    Listing& where(const QString& condition, const Values& values = {});

    /// Rows where any of the columns contains the text, in any case. Nothing is filtered for empty text.
    Listing& whereAnyContains(const QStringList& columns, const QString& text);

    /// The tables that its conditions and groups need, where those are fewer than its rows show.
    Listing& countIn(QString tables);
    /// Its first table never loses a row, so with no condition the last id is the count.
    Listing& hasNoGaps();

    /// The columns to order by for each sort key; the empty key gives the natural order, which also breaks ties.
    Listing& sortKeys(QMap<QString, QStringList> columnsByKey);

    template <typename ReadRow>
    [[nodiscard]] auto page(const Reader& reader, const PageRequest& request, ReadRow readRow) const
    {
        Page<std::invoke_result_t<ReadRow&, const Rows&>> result;
        if (request.limit > 0) {
            for (Rows found = rows(reader, request); found.next();)
                result.rows.append(readRow(found));
        }
        // A search that finds little has read the whole table once already.
        const bool isAll = request.offset == 0 && result.rows.size() < rowsAllowed(request);
        result.total = isAll ? result.rows.size() : count(reader);
        return result;
    }

    /// Every row in the natural order, for a list that is too long to hold. No chunk is empty.
    template <typename ReadRow, typename OnChunk>
    void inChunks(const Reader& reader, qsizetype size, ReadRow readRow, OnChunk onChunk) const
    {
        QList<std::invoke_result_t<ReadRow&, const Rows&>> chunk;
        for (Rows found = rows(reader, {.limit = std::numeric_limits<qint64>::max(), .isExport = true});
             found.next();) {
            chunk.append(readRow(found));
            if (chunk.size() == size) {
                onChunk(chunk);
                chunk.clear();
            }
        }
        if (!chunk.isEmpty())
            onChunk(chunk);
    }

    [[nodiscard]] qint64 count(const Reader& reader) const;

    /// A row for each value of `column` among the rows that match: that value, then the aggregates.
    [[nodiscard]] Rows groups(const Reader& reader, const QString& column, const QString& aggregates) const;

private:
    static qint64 rowsAllowed(const PageRequest& request);
    [[nodiscard]] Rows rows(const Reader& reader, const PageRequest& request) const;

    QString m_columns;
    QString m_tables;
    QString m_countedTables = m_tables;
    bool m_hasNoGaps = false;
    QString m_filter;
    Values m_values;
    QMap<QString, QStringList> m_sortKeys;
};

} // namespace diwan
