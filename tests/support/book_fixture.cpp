#include "tests/support/book_fixture.h"

#include "services/ledger/ledger_service.h"
#include "services/oversight/check_service.h"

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
    return rowsIn(path, sql);
}

void BookTest::tamper(const QString& sql)
{
    m_wasTamperedWith = true;
    if (server) {
        std::ignore = rowsOf("SET session_replication_role = replica; " + sql);
        return;
    }
    for (const QString& trigger : rowsOf("SELECT name FROM sqlite_master WHERE type = 'trigger' AND instr('"
                                         + sql.section(u'\'', 0, 0) + "', tbl_name)"))
        std::ignore = rowsOf("DROP TRIGGER " + trigger);
    std::ignore = rowsOf(sql);
}

void BookTest::failAt(const QString& change, const QString& condition) const
{
    const QString sql =
        server ? u"CREATE FUNCTION fault() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'fault'; END $$; "
                 "CREATE TRIGGER fault BEFORE %1 FOR EACH ROW WHEN (%2) EXECUTE FUNCTION fault()"_qs
               : u"CREATE TRIGGER fault BEFORE %1 WHEN %2 BEGIN SELECT RAISE(ABORT, 'fault'); END"_qs;
    std::ignore = rowsOf(sql.arg(change, condition));
}

void BookTest::stopFailing() const
{
    std::ignore =
        rowsOf(server ? u"SET client_min_messages = error; DROP FUNCTION fault CASCADE"_qs : u"DROP TRIGGER fault"_qs);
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
