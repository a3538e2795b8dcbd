#include "services/storage/postgres/postgres_session.h"

#include "models/errors/text.h"
#include "services/storage/postgres/postgres_errors.h"
#include "services/storage/postgres/row_spool.h"

#include <QRegularExpression>
#include <QSqlError>
#include <QSqlRecord>

#include <libpq-fe.h>

namespace diwan {

namespace {

QString asConnectOptions(const QMap<QString, QString>& keywords)
{
    QStringList options;
    for (const auto& [keyword, value] : keywords.asKeyValueRange())
        options += keyword + "='" + QString(value).replace(u'\\', "\\\\").replace(u'\'', "\\'") + u'\'';
    return options.join(u';');
}

bool canBePrepared(const QString& sql)
{
    static const QRegularExpression start(R"(\A\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b)");
    return sql.contains(start);
}

/// SQLite lowers only ASCII, and so does the collation of the book's columns. A value has the server's.
QString withValuesCollated(QString sql)
{
    return sql.replace("LOWER(?)", "LOWER(? COLLATE \"C\")");
}

/// The places of the sums, which Qt gives as text so that they do not pass through a double.
QList<bool> sumsAmong(const QSqlQuery& query)
{
    const QSqlRecord record = query.record();
    QList<bool> isSum;
    for (int column = 0; column < record.count(); ++column)
        isSum += record.value(column).typeId() == QMetaType::Double;
    return isSum;
}

QVariant asInSqlite(QVariant value, bool isSum)
{
    if (value.isNull())
        return {};
    if (value.typeId() == QMetaType::QString && !isSum)
        return value;
    bool fits = false;
    const qint64 number = value.toLongLong(&fits);
    if (!fits)
        throw Error::failed("storage", Text::tr("The book refused a statement: %1.").arg("integer overflow"));
    return number;
}

} // namespace

class PostgresSession::Stream final : public Cursor {
public:
    /// With no SQL, the query is not kept for another use.
    Stream(PostgresSession& session, QString sql, std::unique_ptr<QSqlQuery> query)
        : m_session(session)
        , m_sql(std::move(sql))
        , m_query(std::move(query))
        , m_changed(m_query->numRowsAffected())
        , m_isSum(sumsAmong(*m_query))
    {
        if (m_query->isSelect())
            session.m_streaming = this;
    }
    ~Stream() override
    {
        if (m_session.m_streaming == this)
            m_session.m_streaming = nullptr;
        if (!m_sql.isEmpty())
            m_session.m_link.keepPrepared(m_sql, std::move(m_query));
    }
    Q_DISABLE_COPY_MOVE(Stream)

    bool next() override { return m_session.m_streaming == this ? receive(m_row) : m_rest.take(m_row); }
    [[nodiscard]] qint64 integer(int column) const override { return m_row.value(column).toLongLong(); }
    [[nodiscard]] QString text(int column) const override { return m_row.value(column).toString(); }
    [[nodiscard]] Value value(int column) const override
    {
        const QVariant cell = m_row.value(column);
        if (cell.isNull())
            return {};
        return cell.typeId() == QMetaType::QString ? Value::fromUtf8(cell.toString().toStdString())
                                                   : Value(cell.toLongLong());
    }
    [[nodiscard]] QStringList columnNames() const override { return QtSqlLink::columnNames(*m_query); }
    [[nodiscard]] qint64 changed() const override { return m_changed; }

    void setRestAside()
    {
        for (QVariantList row; receive(row);)
            m_rest.add(std::move(row));
    }

private:
    bool receive(QVariantList& row)
    {
        if (!m_query->next()) {
            m_session.m_streaming = nullptr;
            if (m_query->lastError().isValid())
                m_session.raise(m_query->lastError());
            return false;
        }
        row.resize(m_isSum.size());
        for (int column = 0; column < row.size(); ++column)
            row[column] = asInSqlite(m_query->value(column), m_isSum.at(column));
        return true;
    }

    PostgresSession& m_session;
    QString m_sql;
    std::unique_ptr<QSqlQuery> m_query;
    qint64 m_changed;
    QList<bool> m_isSum;
    QVariantList m_row;
    RowSpool m_rest;
};

PostgresSession::PostgresSession(const BookLocation& location)
{
    QSqlDatabase database = m_link.database();
    database.setConnectOptions(asConnectOptions(location.connectionKeywords()));
    // Given to open(), the password is not kept by Qt.
    if (!database.open({}, location.password()))
        throw whyNotConnected(location, database.lastError());
    m_handle = m_link.nativeHandle<PGconn>();
    // libpq would print the server's notices on the terminal.
    PQsetNoticeProcessor(m_handle, [](void*, const char*) {}, nullptr);
}

bool PostgresSession::hasFailedTransaction() const
{
    return PQtransactionStatus(m_handle) == PQTRANS_INERROR;
}

bool PostgresSession::isLost() const
{
    return PQstatus(m_handle) != CONNECTION_OK;
}

void PostgresSession::makeWay()
{
    if (m_streaming)
        m_streaming->setRestAside();
    if (isLost())
        throw lostConnection();
}

Rows PostgresSession::run(const QString& sql, const Values& values)
{
    makeWay();
    std::unique_ptr<QSqlQuery> query = m_link.takePrepared(sql);
    if (!query) {
        query = m_link.newQuery();
        const bool isPrepared = canBePrepared(sql);
        if (!(isPrepared ? query->prepare(withValuesCollated(sql)) : query->exec(sql)))
            raise(query->lastError());
        if (!isPrepared)
            return Rows(std::make_unique<Stream>(*this, QString(), std::move(query)));
    }
    if (!QtSqlLink::execute(*query, values)) {
        const QSqlError error = query->lastError();
        // To free it now would take a statement, which a failed transaction refuses.
        m_link.keepPrepared(sql, std::move(query));
        raise(error);
    }
    return Rows(std::make_unique<Stream>(*this, sql, std::move(query)));
}

QVariantList PostgresSession::script(const QString& sql)
{
    makeWay();
    QSqlQuery query(m_link.database());
    query.setForwardOnly(true);
    QVariantList row;
    for (bool hasResult = query.exec(sql); hasResult; hasResult = query.nextResult()) {
        row.clear();
        const int columns = query.next() ? query.record().count() : 0;
        for (int column = 0; column < columns; ++column)
            row += query.value(column);
    }
    if (query.lastError().isValid())
        raise(query.lastError());
    if (isLost())
        throw lostConnection();
    return row;
}

// A server that ends a session says why first, and libpq knows that it is over only once it has read on.
void PostgresSession::raise(const QSqlError& error) const
{
    while (PGresult* unread = PQgetResult(m_handle))
        PQclear(unread);
    throw isLost() ? lostConnection() : whyStatementFailed(error);
}

} // namespace diwan
