#include "services/storage/sqlite/sqlite_statements.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <sqlite3.h>

namespace diwan {

class SqliteStatements::Stepper final : public Cursor {
public:
    explicit Stepper(Prepared& prepared)
        : m_prepared(prepared)
        , m_statement(prepared.statement.get())
    {
        prepared.isInUse = true;
    }
    ~Stepper() override
    {
        sqlite3_reset(m_statement);
        m_prepared.isInUse = false;
    }
    Q_DISABLE_COPY_MOVE(Stepper)

    void bind(qint64 number) { check(sqlite3_bind_int64(m_statement, ++m_bound, number)); }
    void bind(const Values& values)
    {
        // One that gives no rows is done before its values go, so they need no copy.
        const auto keeping = sqlite3_column_count(m_statement) == 0 ? SQLITE_STATIC : SQLITE_TRANSIENT;
        for (const Value& value : values) {
            if (const std::string* text = value.utf8())
                check(sqlite3_bind_text64(m_statement, ++m_bound, text->data(), text->size(), keeping, SQLITE_UTF8));
            else if (const qint64* number = value.number())
                bind(*number);
            else
                check(sqlite3_bind_null(m_statement, ++m_bound));
        }
    }
    void start()
    {
        if (m_bound != sqlite3_bind_parameter_count(m_statement))
            throw std::logic_error("The values do not match the placeholders of a statement");
        step();
        m_changed = sqlite3_changes64(sqlite3_db_handle(m_statement));
    }

    bool next() override
    {
        if (!std::exchange(m_isBeforeFirst, false) && m_hasRow)
            step();
        return m_hasRow;
    }
    [[nodiscard]] qint64 integer(int column) const override { return sqlite3_column_int64(m_statement, column); }
    [[nodiscard]] QString text(int column) const override { return QString::fromUtf8(bytes(column)); }
    [[nodiscard]] Value value(int column) const override
    {
        const int type = sqlite3_column_type(m_statement, column);
        if (type == SQLITE_NULL)
            return {};
        return type == SQLITE_INTEGER ? Value(integer(column)) : Value::fromUtf8(bytes(column));
    }
    [[nodiscard]] QStringList columnNames() const override
    {
        QStringList names;
        for (int column = 0; column < sqlite3_column_count(m_statement); ++column)
            names += QString::fromUtf8(sqlite3_column_name(m_statement, column));
        return names;
    }
    [[nodiscard]] qint64 changed() const override { return m_changed; }

private:
    void check(int result) const
    {
        if (result != SQLITE_OK && result != SQLITE_ROW && result != SQLITE_DONE)
            raiseFromSqlite(sqlite3_db_handle(m_statement));
    }
    void step()
    {
        const int result = sqlite3_step(m_statement);
        m_hasRow = result == SQLITE_ROW;
        check(result);
    }
    [[nodiscard]] std::string_view bytes(int column) const
    {
        const auto* first = reinterpret_cast<const char*>(sqlite3_column_text(m_statement, column));
        return {first, size_t(sqlite3_column_bytes(m_statement, column))};
    }

    Prepared& m_prepared;
    sqlite3_stmt* m_statement;
    int m_bound = 0;
    bool m_isBeforeFirst = true;
    bool m_hasRow = false;
    qint64 m_changed = 0;
};

void SqliteStatements::Finalize::operator()(sqlite3_stmt* statement) const
{
    sqlite3_finalize(statement);
}

SqliteStatements::Prepared& SqliteStatements::freeStatementFor(const QString& sql)
{
    for (auto [kept, end] = m_prepared.equal_range(sql); kept != end; ++kept) {
        if (!kept->second.isInUse)
            return kept->second;
    }
    constexpr size_t mostPrepared = 300;
    if (m_prepared.size() >= mostPrepared)
        std::erase_if(m_prepared, [](const auto& kept) { return !kept.second.isInUse; });
    // Its LIKE is what PostgreSQL calls ILIKE.
    const QByteArray bytes = sql.toUtf8().replace(" ILIKE ", " LIKE ");
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v3(m_connection, bytes.constData(), -1, SQLITE_PREPARE_PERSISTENT, &statement, nullptr)
        != SQLITE_OK) {
        raiseFromSqlite(m_connection);
    }
    return m_prepared.emplace(sql, Prepared{{statement, {}}})->second;
}

Rows SqliteStatements::run(const QString& sql, const Values& values)
{
    auto stepper = std::make_unique<Stepper>(freeStatementFor(sql));
    stepper->bind(values);
    stepper->start();
    return Rows(std::move(stepper));
}

void SqliteStatements::insert(const QString& sql, qint64 firstId, std::span<const Values> rows)
{
    Stepper stepper(freeStatementFor(sql));
    for (qint64 id = firstId; const Values& row : rows) {
        stepper.bind(id++);
        stepper.bind(row);
    }
    stepper.start();
}

void raiseFromSqlite(sqlite3* connection)
{
    const QString detail = QString::fromUtf8(sqlite3_errmsg(connection));
    switch (sqlite3_errcode(connection)) {
    case SQLITE_BUSY:
        throw Error::failed("book-busy", Text::tr("Another program is holding the book. Close it and try again."));
    case SQLITE_FULL:
        throw Error::failed("disk-full",
                            Text::tr("The disk that holds the book is full. Free some space and try again."));
    case SQLITE_READONLY:
    case SQLITE_IOERR:
    case SQLITE_CANTOPEN:
        throw Error::failed("disk", Text::tr("The book could not be read or written: %1.").arg(detail));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        throw Error::failed("damaged", Text::tr("The book is damaged: %1. Restore it from a backup.").arg(detail));
    default:
        throw Error::failed("storage", Text::tr("The book refused a statement: %1.").arg(detail));
    }
}

} // namespace diwan
