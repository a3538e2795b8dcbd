#include "tests/support/test_server.h"

#include <QProcess>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

#include <gtest/gtest.h>

namespace diwan {

bool isOnServer()
{
    return qEnvironmentVariableIsSet("DIWAN_TEST_SERVER");
}

TestServer::TestServer()
{
    if (const QString state = qEnvironmentVariable("DIWAN_TEST_SERVER"); !state.isEmpty())
        readState(state);
    else
        start({});
}

TestServer::TestServer(std::initializer_list<QString> settings)
{
    start(settings);
}

TestServer::~TestServer()
{
    if (m_own) {
        control("stop");
        return;
    }
    for (const QString& database : std::as_const(m_databases))
        rowsIn(m_address, "DROP DATABASE " + database + " WITH (FORCE)");
}

void TestServer::start(const QStringList& settings)
{
    m_own.emplace();
    control("start", settings);
    readState(m_own->filePath("state"));
}

void TestServer::control(const QString& verb, const QStringList& settings) const
{
    EXPECT_EQ(QProcess::execute(DIWAN_SERVER_SCRIPT, QStringList{verb, m_own.value().filePath("state")} + settings), 0)
        << "PostgreSQL would not " << verb.toStdString();
}

void TestServer::readState(const QString& file)
{
    QFile state(file);
    if (!state.open(QIODevice::ReadOnly))
        throw std::runtime_error("No PostgreSQL server was started");
    m_address = QString::fromUtf8(state.readLine()).trimmed();
    m_folder = QString::fromUtf8(state.readLine()).trimmed();
}

QString TestServer::newDatabase()
{
    const QString name = "book_" + QUuid::createUuid().toString(QUuid::Id128).left(12);
    rowsIn(m_address, "CREATE DATABASE " + name);
    m_databases += name;
    return QString(m_address).replace("/postgres?", u'/' + name + u'?');
}

QString TestServer::addressFor(const QString& user, const QString& database) const
{
    return QString("postgresql://%1@127.0.0.1:%2/%3").arg(user, BookLocation(m_address).keywords()["port"], database);
}

QStringList rowsIn(const BookLocation& database, const QString& sql)
{
    const QString name = QUuid::createUuid().toString();
    const auto close = qScopeGuard([&name] { QSqlDatabase::removeDatabase(name); });
    QSqlDatabase link = QSqlDatabase::addDatabase(database.isShared() ? u"QPSQL"_qs : u"QSQLITE"_qs, name);
    link.setNumericalPrecisionPolicy(QSql::HighPrecision);
    if (database.isShared()) {
        QStringList options;
        for (const auto& [keyword, value] : database.keywords().asKeyValueRange())
            options += keyword + u'=' + value;
        link.setConnectOptions(options.join(u';'));
    } else {
        link.setDatabaseName(database.text());
    }
    EXPECT_TRUE(link.open({}, database.password())) << link.lastError().text().toStdString();
    QSqlQuery query(link);
    EXPECT_TRUE(query.exec(sql)) << query.lastError().text().toStdString();
    QStringList rows;
    while (query.next()) {
        QStringList cells;
        for (int column = 0; column < query.record().count(); ++column) {
            const QVariant cell = query.value(column);
            cells += cell.isNull()                      ? QString()
                     : cell.typeId() == QMetaType::Bool ? QString::number(cell.toInt())
                                                        : cell.toString();
        }
        rows += cells.join(u'|');
    }
    return rows;
}

} // namespace diwan
