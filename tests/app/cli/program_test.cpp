#include "tests/app/cli/program_fixture.h"

#include <QCoreApplication>

namespace diwan {
namespace {

using testing::AllOf;

TEST_F(ProgramTest, ARefusalExitsWithOneAndListsItsViolationsInJson)
{
    const QString line = "donations add --donor Amina --amount 10.005 --fund yachts";
    const ProgramResult result = cli(line);
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(result.output, "");
    EXPECT_THAT(result.errors, AllOf(mentions("10.005"), mentions("yachts")));
    const QJsonValue error = json(line)["error"];
    EXPECT_EQ(error["code"], "invalid");
    EXPECT_EQ(error["violations"][1]["field"], "fund");
    EXPECT_EQ(error["violations"][1]["value"], "yachts");
}

TEST_F(ProgramTest, BadUsageExitsWithTwoInTheFormThatWasAskedFor)
{
    for (const QString& line : QStringList{"", "donations", "donations burn", "check --fast", "donations add --donor A",
                                           "donations add --donor A --amount 1 --amount 2"}) {
        EXPECT_EQ(cli(line).status, 2) << line.toStdString();
        EXPECT_EQ(json(line)["error"]["code"], "usage") << line.toStdString();
    }
    qunsetenv("DIWAN_BOOK");
    EXPECT_THAT(cli("check").errors, mentions("--book"));
}

TEST_F(ProgramTest, AFileThatIsNotABookExitsWithThreeAndIsLeftAlone)
{
    const QString file = fileOf("donor,amount\n");
    EXPECT_EQ(cli("check --book", {file}).status, 3);
    EXPECT_EQ(QFile(file).size(), 13);
    EXPECT_EQ(cli("check --book", {folder.filePath("missing.diwan")}).status, 3);
    EXPECT_FALSE(QFile::exists(folder.filePath("missing.diwan")));
}

TEST_F(ProgramTest, InitNeverOverwritesABook)
{
    cli("donations add --donor Amina --amount 10");
    EXPECT_NE(cli("init --name Other --currency EUR").status, 0);
    EXPECT_EQ(json("donations totals")["count"], 1);
}

TEST_F(ProgramTest, HelpAndVersionNeedNoBook)
{
    qunsetenv("DIWAN_BOOK");
    QCoreApplication::setApplicationVersion("9.8.7");
    EXPECT_EQ(cli("--version").output, "diwan-cli 9.8.7\n");
    EXPECT_THAT(cli("--help").output, AllOf(mentions("donations"), mentions("--book")));
    EXPECT_THAT(cli("donations add --help").output, mentions("--amount"));
    EXPECT_EQ(cli("donations add --help").status, 0);
}

TEST_F(ProgramTest, GlobalOptionsAreAcceptedAnywhere)
{
    qunsetenv("DIWAN_BOOK");
    EXPECT_EQ(cli("--json --book", {book, "donations", "totals"}).output, "{\"count\":0,\"totals\":{}}\n");
    EXPECT_EQ(cli("donations --book", {book, "totals", "--set", "sandbox.jitter_ms=0", "--operator", "admin"}).status,
              0);
    EXPECT_THAT(cli("donations totals --operator stranger --book", {book}).errors, mentions("denied"));
}

TEST_F(ProgramTest, AnEmptyValueIsNotTakenForTheDefault)
{
    for (const QString& option : QStringList{"--key", "--currency", "--fund", "--by", "--date", "--operator"})
        EXPECT_EQ(cli("donations add --donor Amina --amount 10", {option, ""}).status, 1) << option.toStdString();
    EXPECT_EQ(json("donations totals")["count"], 0);
    EXPECT_EQ(cli("donations add --donor Amina --amount 10", {"--email", ""}).status, 0);
}

TEST_F(ProgramTest, AnOptionIsNotTakenForTheValueOfTheOneBefore)
{
    const ProgramResult result = cli("donations import", {fileOf("amount\n5\n"), "--rejects", "--dry-run"});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.errors, mentions("--rejects needs a value"));
    EXPECT_EQ(cli("donations add --donor Amina --amount 5 --key --json").status, 2);
    EXPECT_EQ(json("donations totals")["count"], 0);
}

TEST_F(ProgramTest, AnEmptyListSaysSo)
{
    EXPECT_EQ(cli("contracts list").output, "There is nothing to list.\n");
}

TEST_F(ProgramTest, TheSandboxGatewayKeepsWhatItTookBetweenRuns)
{
    const QString gift = "donations add --donor Amina --amount 19.99 --by card ";
    EXPECT_EQ(json(gift + "--key k1")["status"], "completed");
    EXPECT_EQ(json(gift + "--key k1")["receipt"], "2026-000001");
    EXPECT_EQ(json(gift + "--card lost-reply")["receipt"], "2026-000002");
    EXPECT_EQ(cli(gift + "--card declined").status, 1);
    EXPECT_EQ(json(gift + "--set sandbox.failure_percent=100")["status"], "pending");
    EXPECT_EQ(json("payments unsettled")["pending"], 0);
    EXPECT_EQ(json("sandbox charges")["totals"]["USD"], "39.98");
    EXPECT_EQ(json("ledger balances")["funds"]["sadaqah"]["USD"], "39.98");
    EXPECT_EQ(json("audit list --outcome error --limit 1")["entries"].toArray().size(), 1);
    EXPECT_EQ(json("audit verify")["ok"], true);
}

TEST_F(ProgramTest, DonationsAreImportedWithAMapAndListedInAlignedColumns)
{
    const QString file = fileOf("who,sum,when\nAmina,1250,2026-02-01\nOmar,7.5,2026-01-01\n");
    EXPECT_EQ(json("donations import --map donor=who --map date=when --currency SAR", {file})["totals"]["SAR"],
              "1257.50");
    EXPECT_THAT(cli("donations list").output,
                mentions("2026-01-01  Omar      7.50      0.00  SAR       sadaqah  transfer\n"
                         "2026-000001  2026-02-01  Amina  1250.00      0.00  SAR"));
}

TEST_F(ProgramTest, AListIsWholeHoweverLongUnlessItIsLimited)
{
    cli("donations import", {fileOf("amount\n" + QByteArray("1\n").repeated(10'001))});
    EXPECT_EQ(json("donations list")["donations"].toArray().size(), 10'001);
    EXPECT_EQ(json("donations list --limit 2")["donations"].toArray().size(), 2);
}

TEST_F(ProgramTest, ZakatIsAssessedFromPricesAndAccounts)
{
    cli("prices set gold 4228 USD --per troy-ounce --date 2026-06-10");
    EXPECT_EQ(json("accounts import", {fileOf("account,holder,balance\nS-1,Hana,20000\nS-2,Musa,5\n")})["imported"], 2);
    EXPECT_EQ(json("zakat nisab USD")["nisab"], "11554.34");
    EXPECT_EQ(json("zakat assess S-1")["due"], "500.00");
    EXPECT_EQ(json("zakat run")["due"]["USD"], "500.00");
    EXPECT_EQ(json("zakat results")["results"][1]["holder"], "Musa");
}

TEST_F(ProgramTest, AQuoteNeedsNoBookAndAContractKeepsItsFigures)
{
    const QString terms =
        " --cost 900 --direct-costs 100 --rate 12 --months 3 --start 2026-01-01 --method equal-principal";
    const QJsonValue contract = json("contracts create M-1 --customer Omar --supplier Gulf --asset Van" + terms);
    qunsetenv("DIWAN_BOOK");
    EXPECT_THAT(cli("contracts quote" + terms).errors, mentions("currency"));
    const QJsonObject quote = json("contracts quote --currency USD" + terms).toObject();
    EXPECT_EQ(quote["price"], "1020.00");
    for (const QString& key : quote.keys()) {
        if (key != "schedule")
            EXPECT_EQ(contract[key], quote[key]) << key.toStdString();
    }
    for (const int row : {0, 1, 2}) {
        for (const QString& key : QStringList{"due", "amount", "principal", "profit"})
            EXPECT_EQ(contract["schedule"][row][key], quote["schedule"][row][key]);
    }
}

TEST_F(ProgramTest, AContractIsTakenToActivation)
{
    EXPECT_EQ(json("contracts create M-1 --customer Omar --supplier Motors --asset Van --cost 12000 "
                   "--down-payment 2000 --rate 6 --months 12 --start 2026-06-15")["price"],
              "12600.00");
    EXPECT_EQ(json("contracts purchase M-1")["status"], "purchased");
    EXPECT_EQ(json("contracts possess M-1")["status"], "possessed");
    EXPECT_EQ(json("contracts activate M-1 --by card")["outstanding"], "10600.00");
    EXPECT_EQ(json("contracts show M-1 --date 2026-07-20")["days_late"], 5);
    EXPECT_EQ(json("check")["ok"], true);
}

} // namespace
} // namespace diwan
