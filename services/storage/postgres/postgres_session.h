// One session on a PostgreSQL server, through Qt SQL. Once it is lost it stays lost. It belongs to the thread that made
// it, and blocks.
#pragma once

#include "services/storage/book_location.h"
#include "services/storage/postgres/qt_sql_link.h"
#include "services/storage/reader.h"

struct pg_conn;

namespace diwan {

class PostgresSession {
public:
    explicit PostgresSession(const BookLocation& location);

    /// Its rows arrive as they are read. If another statement runs meanwhile, the rest are first set aside.
    Rows run(const QString& sql, const Values& values = {});
    /// Statements with no values, in one round trip. It gives the first row of the last result, if there is one.
    QVariantList script(const QString& sql);
    void trimPrepared() { m_link.trimPrepared(); }

    [[nodiscard]] pg_conn* handle() const { return m_handle; }
    [[nodiscard]] bool hasFailedTransaction() const;
    [[nodiscard]] bool isLost() const;

private:
    class Stream;

    void makeWay();
    [[noreturn]] void raise(const QSqlError& error) const;

    QtSqlLink m_link{"QPSQL"};
    pg_conn* m_handle = nullptr;
    Stream* m_streaming = nullptr;
};

} // namespace diwan
