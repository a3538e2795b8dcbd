// A real PostgreSQL server on loopback, and databases on it that go when the test ends.
#pragma once

#include "services/storage/book_location.h"

#include <QTemporaryDir>

#include <optional>

namespace diwan {

/// Whether this run is the one that repeats the tests on PostgreSQL.
bool isOnServer();

#define ONLY_FOR_A_FILE()                                                                                              \
    if (isOnServer())                                                                                                  \
    GTEST_SKIP() << "It is about the book's file"
#define ONLY_ON_A_SERVER()                                                                                             \
    if (!isOnServer())                                                                                                 \
    GTEST_SKIP() << "It is about a book on a server"

class TestServer {
public:
    /// The one that ctest has started for all, or else one of its own.
    TestServer();
    /// One of its own, which may be crashed. The settings are lines of postgresql.conf.
    explicit TestServer(std::initializer_list<QString> settings);
    ~TestServer();
    Q_DISABLE_COPY_MOVE(TestServer)

    /// The superuser's address of a new, empty database.
    QString newDatabase();
    /// The address of a database for another user, who must give a password.
    [[nodiscard]] QString addressFor(const QString& user, const QString& database) const;
    [[nodiscard]] const QString& address() const { return m_address; } ///< The superuser's.
    [[nodiscard]] const QString& folder() const { return m_folder; }

    void crash() const { control("crash"); }
    void resume() const { control("resume"); }

private:
    void start(const QStringList& settings);
    void control(const QString& verb, const QStringList& settings = {}) const;
    void readState(const QString& file);

    std::optional<QTemporaryDir> m_own;
    QString m_address;
    QString m_folder;
    QStringList m_databases;
};

/// What a connection from outside Diwan reads, in a file or on a server: each row's cells, parted by bars.
QStringList rowsIn(const BookLocation& database, const QString& sql);

} // namespace diwan
