// A table on its way to a file, which is replaced whole or not at all. For one thread at a time; it blocks.
#pragma once

#include "services/files/table_writer.h"
#include "services/storage/book_files.h"

namespace diwan {

class TableFile {
public:
    /// It is a workbook if its name ends in .xlsx, and CSV if in .csv. Any other is refused.
    TableFile(const QString& path, const QString& openBook);

    void begin(const QString& title, const QList<TableHeading>& headings);
    void add(const TableRow& row);
    void commit();

    [[nodiscard]] qint64 rows() const { return m_rows; }

private:
    bool m_isWorkbook;
    SavedFile m_file;
    std::unique_ptr<TableWriter> m_writer;
    qint64 m_rows = 0;
};

} // namespace diwan
