#include "tests/support/book_fixture.h"

#include "services/ledger/ledger_service.h"
#include "services/oversight/check_service.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace diwan {

QString textOf(const Totals& totals)
{
    QStringList amounts;
    for (const Money& amount : totals.amounts())
        amounts += amount.toStringWithCode();
    return amounts.join(", ");
}

Settings settingsWithoutWaits()
{
    Settings settings = Settings::defaults();
    for (CallPolicyOptions& service : settings.services)
        service.retry.wait = {};
    // The first backup is due at once, and would race with each test that keeps watch.
    settings.backupsKept = 0;
    return settings;
}

BookTest::BookTest()
{
    Institution::createBook(path, {"Olive Trust", "USD", true}, clock);
    reopen();
}

void BookTest::TearDown()
{
    gate.open();
    if (!m_wasTamperedWith)
        EXPECT_THAT(runAsSystem(services().checks.check()), IsEmpty());
}

void BookTest::reopen()
{
    institution.emplace(path, Configuration(settings), clock, Surroundings{.outside = outside, .secrets = &keychain});
}

bool BookTest::asTimePasses(const std::function<bool()>& condition, Duration step)
{
    return eventually([&] {
        clock.advance(step);
        return condition();
    });
}

void BookTest::holdCharges()
{
    gateway.afterTaking = [this] { gate.pass(); };
}

void BookTest::cutGatewayOff(bool isCutOff)
{
    gateway.losesReplies = isCutOff;
    gateway.refusesQuestions = isCutOff;
}

QString BookTest::writeFile(const QString& name, const QString& text) const
{
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(text.toUtf8());
    return file.fileName();
}

QStringList BookTest::rowsOf(const QString& sql) const
{
    const QString name = QUuid::createUuid().toString();
    const auto close = qScopeGuard([&name] { QSqlDatabase::removeDatabase(name); });
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", name);
    database.setDatabaseName(path);
    EXPECT_TRUE(database.open());
    QSqlQuery query(database);
    EXPECT_TRUE(query.exec(sql)) << query.lastError().text().toStdString();
    QStringList rows;
    while (query.next()) {
        QStringList cells;
        for (int column = 0; column < query.record().count(); ++column)
            cells += query.value(column).toString();
        rows += cells.join(u'|');
    }
    return rows;
}

void BookTest::tamper(const QString& sql)
{
    m_wasTamperedWith = true;
    for (const QString& trigger : rowsOf("SELECT name FROM sqlite_master WHERE type = 'trigger' AND instr('"
                                         + sql.section(u'\'', 0, 0) + "', tbl_name)"))
        std::ignore = rowsOf("DROP TRIGGER " + trigger);
    std::ignore = rowsOf(sql);
}

QStringList BookTest::balances()
{
    QStringList lines;
    for (const AccountBalance& each : run(services().ledger.balances()).accounts)
        lines += each.account + u' ' + each.balance.toString();
    return lines;
}

QStringList BookTest::fieldsOf(const Error& error)
{
    QStringList fields;
    for (const Violation& violation : error.violations())
        fields += violation.field;
    return fields;
}

} // namespace diwan
