// Saves any list as a table, in memory that does not grow with it. Thread-safe.
#pragma once

#include "services/exports/table_file.h"
#include "services/operations/operation_chain.h"
#include "services/progress/job_board.h"

namespace diwan {

class TableExportService {
public:
    /// Begins the file, and adds every row.
    using Fill = std::function<Task<>(TableFile*, JobBoard::Job*)>;

    TableExportService(Runtime& runtime, OperationChain& chain, Book& book, JobBoard& board);

    /// Gives the number of rows. The audit log has that and the table's name, since names may leave the book this way.
    Task<qint64> save(QString table, QString path, Fill fill);
    /// For a caller that fills the file by itself, and is about to commit it.
    Task<> record(QString table, qint64 rows);

private:
    Task<qint64> write(QString table, QString path, Fill fill);
    Task<> audit(QString table, qint64 rows);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    JobBoard& m_board;
};

} // namespace diwan
