#include "tests/app/cli/program_fixture.h"
#include "tests/support/pdf_text.h"

namespace diwan {
namespace {

using DeskCommandsTest = ProgramTest;

TEST_F(DeskCommandsTest, ACampaignIsFilledFromATraySpentAndListed)
{
    EXPECT_EQ(json(R"(funds add "Winter Appeal" --target 200)")["fund"], "winter-appeal");
    const QString tray = R"(donations batch --count 2 --gift "Amina;50;winter appeal;000123" --gift ";20" --total )";
    EXPECT_EQ(json(tray + "71")["error"]["violations"][0]["field"], "total");
    EXPECT_EQ(json(tray + "70")["receipts"][1], "2026-000002");
    EXPECT_EQ(cli("funds spend winter-appeal --amount 50.01 --payee Grocer --note Rice").status, 1);
    EXPECT_EQ(json("funds spend winter-appeal --amount 30 --payee Grocer --note Rice")["movement"], 1);
    const QJsonValue fund = json("funds list")["funds"][4];
    EXPECT_EQ(fund["percent"], 25);
    EXPECT_EQ(fund["held"]["USD"], "20.00");
    EXPECT_THAT(cli("funds list").output, mentions("50.00 USD"));
    EXPECT_EQ(cli("funds edit winter-appeal --closed maybe").status, 1);
    const QJsonValue closed = json("funds edit winter-appeal --closed yes");
    EXPECT_EQ(closed["closed"], true);
    EXPECT_EQ(closed["target"], "200.00");
}

TEST_F(DeskCommandsTest, DonorsAreMergedAndGivenReceiptsAndStatements)
{
    cli("donations add --donor Amina --email amina@example.org --amount 5");
    cli("donations add --donor A.Salih --email amina@example.org --amount 7 --key second");
    EXPECT_EQ(json("donors duplicates")["duplicates"].toArray().size(), 1);
    EXPECT_EQ(json("donors merge 2 --into 1")["totals"]["USD"], "12.00");
    const QJsonValue donor = json("donors edit 1 --accepts-email no");
    EXPECT_EQ(donor["accepts_email"], false);
    EXPECT_EQ(donor["name"], "Amina");
    EXPECT_EQ(json("receipts email second")["error"]["code"], "withheld");
    EXPECT_THAT(json("notices show 1")["body"].toString(), mentions("5.00 USD"));

    EXPECT_EQ(json("receipts wording --footer Charity-1234")["footer"], "Charity-1234");
    EXPECT_EQ(json("receipts print second", {folder.filePath("r.pdf")})["duplicate"], true);
    EXPECT_THAT(textOfPdf(folder.filePath("r.pdf")), mentions("Charity-1234"));
    EXPECT_EQ(
        json("donors statements --from 2026-01-01 --to 2026-12-31", {"--folder", folder.filePath("out")})["statements"],
        1);
}

TEST_F(DeskCommandsTest, ARecurringGiftIsCollectedByTheScheduleOnce)
{
    EXPECT_EQ(json("recurring add --donor Amina --amount 10 --every week")["next_due"], "2026-06-15");
    clock.advance(std::chrono::days(8));
    EXPECT_EQ(cli("schedules run").status, 0);
    EXPECT_EQ(json("recurring collect")["collected"], 0);
    EXPECT_EQ(json("sandbox charges")["totals"]["USD"], "20.00");
    EXPECT_EQ(json("recurring cancel 1")["status"], "cancelled");
    EXPECT_EQ(json("providers set lbma")["error"]["code"], "sandbox");
}

} // namespace
} // namespace diwan
