#include "services/storage/postgres/postgres_format.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/postgres/postgres_connection.h"
#include "services/storage/postgres/presence.h"
#include "services/storage/sqlite/database_draft.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/sqlite/sqlite_connection.h"
#include "services/storage/table_copy.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSet>

namespace diwan {

namespace {

/// Beside the schemas' own tables. Several schemas can share a database, as a sandbox and its gateway do.
constexpr std::array ownStatements{
    "CREATE TABLE diwan_format (application BIGINT PRIMARY KEY, version BIGINT NOT NULL, edition BIGINT NOT NULL)",
    "CREATE TABLE diwan_commit (process BIGINT PRIMARY KEY, key BIGINT NOT NULL, made TIMESTAMPTZ NOT NULL)",
    "CREATE TABLE diwan_desk (process BIGINT PRIMARY KEY, role TEXT NOT NULL, joined TIMESTAMPTZ NOT NULL, "
    "seen TIMESTAMPTZ NOT NULL, report TEXT NOT NULL)",
    "CREATE FUNCTION diwan_refuse_change() RETURNS trigger LANGUAGE plpgsql AS "
    "$$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$"};

/// The owner's default privileges give the desks' role the same on every table, which is more than it needs on these.
QString withheldFromOthers(const QString& privileges, const QStringList& tables)
{
    return QString("DO $$ DECLARE given record; BEGIN FOR given IN SELECT DISTINCT c.oid::regclass AS name, "
                   "a.grantee::regrole AS role FROM pg_class c, aclexplode(c.relacl) a "
                   "WHERE c.oid = ANY ('{%2}'::regclass[]) AND a.grantee NOT IN (0, c.relowner) LOOP "
                   "EXECUTE concat('REVOKE %1 ON ', given.name, ' FROM ', given.role); END LOOP; END $$")
        .arg(privileges, tables.join(u','));
}

bool hasOwnTables(const Reader& reader)
{
    return reader.integer("SELECT COUNT(*) FROM pg_class WHERE relname = 'diwan_format' AND pg_table_is_visible(oid)")
           > 0;
}

std::optional<StoredFormat> findFormat(const Reader& reader, const Schema& schema)
{
    if (!hasOwnTables(reader))
        return std::nullopt;
    Rows row = reader.query(formatQuery(schema));
    return row.next() ? std::optional(StoredFormat{row.integer(0), row.integer(1)}) : std::nullopt;
}

void makeTables(Connection& connection, const BookLocation& location, const Schema& schema,
                const std::function<void(Connection&)>& fill)
{
    const Reader reader(connection);
    if (reader.integer("SELECT current_setting('server_encoding') = 'UTF8'") == 0) {
        throw Error::refused(
            "bad-encoding",
            Text::tr("%1 cannot hold every name. Make the database with ENCODING 'UTF8'.").arg(location.text()));
    }
    if (!hasOwnTables(reader)) {
        for (const char* statement : ownStatements)
            connection.run(QLatin1String(statement));
        connection.run(withheldFromOthers("INSERT, UPDATE, DELETE, TRUNCATE", {"diwan_format"}));
    }
    for (const Migration& migration : schema.migrations)
        connection.apply(migration);
    connection.run("INSERT INTO diwan_format VALUES (?, ?, ?)",
                   {schema.applicationId, schema.migrations.size(),
                    QRandomGenerator::system()->bounded(qint64{1}, qint64{1} << 62)});
    if (!fill)
        return;
    fill(connection);
    // Without statistics, the first queries on a large copy would be planned blind.
    connection.run("ANALYZE " + schema.tables().join(u','));
}

void keepInFile(const std::shared_ptr<Server>& server, const QString& file)
{
    PostgresConnection reading(server, Connection::Access::Read);
    DatabaseDraft draft(file);
    try {
        draft.copyFrom(reading);
    } catch (const Error& error) {
        if (error.code() != "storage" && error.code() != "damaged")
            throw;
        throw Error::refused("cannot-keep",
                             Text::tr("What is in %1 is too damaged to be kept in a file, so it was left "
                                      "alone. Restore into a new, empty database.")
                                 .arg(server->location.text()));
    }
    draft.publish();
}

/// Before the owner's work, for which the writer holds the lock while another connection makes a copy.
void prepareForLongCopy(Connection& writing)
{
    // It changes nothing, and fails at once for any other user.
    writing.run("COMMENT ON TABLE diwan_format IS NULL");
    writing.run("SET LOCAL idle_in_transaction_session_timeout = 0");
}

} // namespace

QString formatQuery(const Schema& schema)
{
    return QString("SELECT version, edition FROM diwan_format WHERE application = %1").arg(schema.applicationId);
}

StoredFormat requireFormat(const Reader& reader, const Server& server)
{
    const std::optional<StoredFormat> format = findFormat(reader, server.schema);
    if (!format) {
        throw Error::failed("no-book", Text::tr("There is no book at %1 yet. Its owner can make one there, copy one "
                                                "to it, or restore one.")
                                           .arg(server.location.text()));
    }
    requireKnownVersion(format->version, server.schema, server.location.text());
    return *format;
}

void requireFormatAsOpened(const Server& server, const QVariantList& row)
{
    requireKnownVersion(row.value(0).toLongLong(), server.schema, server.location.text());
    if (row.value(1).toLongLong() != server.edition) {
        throw Error::failed("book-replaced",
                            Text::tr("The book was restored while this desk was away. Close it, and open it again."));
    }
}

void createOnServer(const BookLocation& location, const Schema& schema, const std::function<void(Connection&)>& fill)
{
    PostgresConnection connection(std::make_shared<Server>(location, schema), Connection::Access::Write);
    connection.inTransaction([&] {
        if (findFormat(Reader(connection), schema)) {
            throw Error::refused("book-exists",
                                 Text::tr("%1 already holds a book. Choose an empty database.").arg(location.text()));
        }
        makeTables(connection, location, schema, fill);
    });
}

StoredFormat migrateOnServer(const std::shared_ptr<Server>& server)
{
    const Schema& schema = server->schema;
    PostgresConnection reading(server, Connection::Access::Read);
    StoredFormat format;
    reading.inTransaction([&] { format = requireFormat(Reader(reading), *server); });
    if (format.version == schema.migrations.size())
        return format;

    PostgresConnection writing(server, Connection::Access::Write);
    writing.inTransaction([&] {
        // Another desk may have done it while this one waited for the lock.
        format = requireFormat(Reader(writing), *server);
        if (format.version == schema.migrations.size())
            return;
        prepareForLongCopy(writing);
        keepCopyOfVersion(reading, server->location.localPath(), format.version);
        for (const Migration& migration : schema.migrations.mid(format.version))
            writing.apply(migration);
        format.version = schema.migrations.size();
        writing.run("UPDATE diwan_format SET version = ? WHERE application = ?",
                    {format.version, schema.applicationId});
    });
    return format;
}

void replaceOnServer(const BookLocation& location, const Schema& schema, const QString& file, const QString& kept)
{
    const auto server = std::make_shared<Server>(location, schema);
    PostgresConnection connection(server, Connection::Access::Write);
    connection.inTransaction([&] {
        const Reader reader(connection);
        if (findFormat(reader, schema)) {
            if (kept.isEmpty() || !presentProcesses(reader).isEmpty()) {
                throw Error::refused(
                    "book-open",
                    Text::tr("%1 is open. Close it at every desk, and then restore it.").arg(location.text()));
            }
            prepareForLongCopy(connection);
            keepInFile(server, kept);
            connection.run("DROP TABLE "
                           + schema.atVersion(requireFormat(reader, *server).version).tables().join(u','));
            connection.run("DELETE FROM diwan_format WHERE application = ?", {schema.applicationId});
        }
        SqliteConnection source(file, Connection::Access::Read);
        makeTables(connection, location, schema, [&](Connection& target) { copyTables(source, target, schema); });
    });
}

// As in SQLite, every integer has 64 bits, and text is ordered by its bytes.
QString inPostgresWords(const Migration& migration)
{
    static const QRegularExpression integer(R"(\bINTEGER\b)");
    static const QRegularExpression text(R"((?<!AS )\bTEXT\b)");
    static const QRegularExpression reference(R"((REFERENCES \w+ \(\w+\)))");
    QString script = migration.statements().join(u';') + u';';
    script.replace("$KEY", "BIGINT PRIMARY KEY").replace(integer, "BIGINT").replace(text, "TEXT COLLATE \"C\"");
    script.replace(reference, "\\1 DEFERRABLE");
    for (const QString& table : migration.appendOnly + migration.sealed) {
        script += QString("CREATE TRIGGER %1_no_change BEFORE UPDATE OR DELETE ON %1 FOR EACH ROW %2;"
                          "CREATE TRIGGER %1_no_truncate BEFORE TRUNCATE ON %1 %2;")
                      .arg(table, u"EXECUTE FUNCTION diwan_refuse_change()");
    }
    return script + withheldFromOthers("UPDATE, DELETE, TRUNCATE", migration.appendOnly + migration.sealed);
}

QStringList missingTables(const Reader& reader, const Schema& schema)
{
    QStringList problems;
    for (const QString& table : schema.tables()) {
        if (reader.integer("SELECT to_regclass(?) IS NULL", {table}) != 0)
            problems += Text::tr("The table %1 is missing.").arg(table);
    }
    return problems;
}

QStringList brokenReferences(const Reader& reader)
{
    QStringList problems;
    for (Rows references = reader.query(
             "SELECT k.conrelid::regclass::text, quote_ident(a.attname), k.confrelid::regclass::text, "
             "quote_ident(b.attname) FROM pg_constraint k "
             "JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = k.conkey[1] "
             "JOIN pg_attribute b ON b.attrelid = k.confrelid AND b.attnum = k.confkey[1] WHERE k.contype = 'f' "
             "AND k.connamespace = (SELECT relnamespace FROM pg_class WHERE oid = 'diwan_format'::regclass) "
             "ORDER BY 1, 2");
         references.next();) {
        const qint64 broken = reader.integer(
            QString("SELECT COUNT(*) FROM %1 a WHERE a.%2 IS NOT NULL AND NOT EXISTS (SELECT 1 FROM %3 b "
                    "WHERE b.%4 = a.%2)")
                .arg(references.text(0), references.text(1), references.text(2), references.text(3)));
        if (broken > 0) {
            problems += Text::tr("Rows of %1 that refer to a row of %2 that is missing: %3.")
                            .arg(references.text(0), references.text(2), QString::number(broken));
        }
    }
    return problems;
}

} // namespace diwan
