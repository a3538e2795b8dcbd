// A small database of its own in a real file or on a real server, with the executor that serves it.
#pragma once

#include "services/storage/database.h"
#include "services/storage/sqlite/database_file.h"
#include "tests/support/refusals.h"
#include "tests/support/runtime_fixture.h"
#include "tests/support/test_server.h"

#include <QFile>
#include <QTemporaryDir>

namespace diwan {

class DatabaseFixture : public RuntimeTest {
protected:
    void SetUp() override { Store::create(path, schema); }

    /// The database lasts until the executors have shut down.
    Database& open(const QString& file, const Schema& itsSchema)
    {
        return *m_opened.emplace_back(std::make_unique<Database>(file, itsSchema, runtime.database, clock));
    }
    Database& open() { return open(path, schema); }

    qint64 integerIn(Database& database, const QString& sql)
    {
        return run(database.read("test", [&sql](const Reader& reader) { return reader.integer(sql); }));
    }

    std::vector<std::string> textsIn(Database& database, const QString& sql = "SELECT body FROM note ORDER BY id")
    {
        return run(database.read("test", [&sql](const Reader& reader) {
            std::vector<std::string> texts;
            for (Rows rows = reader.query(sql); rows.next();)
                texts.push_back(rows.text(0).toStdString());
            return texts;
        }));
    }

    Task<qint64> addNote(Database& database, const QString& body) const
    {
        return database.write([this, body](Transaction& tx) { return tx.insert(notes, {body, 0}); });
    }

    static QByteArray bytesOf(const QString& name)
    {
        QFile file(name);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    const Schema schema{.applicationId = 0x54657374,
                        .migrations = {{.sql = "CREATE TABLE note (id $KEY, body TEXT UNIQUE, size BIGINT);"
                                               "CREATE TABLE log (id $KEY, line TEXT);"
                                               "CREATE TABLE gift (id $KEY, donor TEXT, amount BIGINT,"
                                               "                   note BIGINT REFERENCES note (id));"
                                               "CREATE TABLE commits (number BIGINT);"
                                               "INSERT INTO commits VALUES (0);",
                                        .appendOnly = {"log"},
                                        .sealed = {"gift"}}},
                        .onEveryCommit = "UPDATE commits SET number = number + 1"};
    const Table notes{"note", {"body", "size"}};
    const Table gifts{"gift", {"donor", "amount", "note"}};
    QTemporaryDir folder;
    std::unique_ptr<TestServer> server = isOnServer() ? std::make_unique<TestServer>() : nullptr;
    QString path = server ? server->newDatabase() : folder.filePath("test.db");

private:
    std::vector<std::unique_ptr<Database>> m_opened;
};

} // namespace diwan
