#include "tests/app/cli/program_fixture.h"
#include "tests/support/pdf_text.h"
#include "tests/support/printers.h"

namespace diwan {
namespace {

class ContractCommands : public ProgramTest {
protected:
    void create(const QString& number, const QString& more = {})
    {
        ASSERT_EQ(cli("contracts create " + number
                      + " --customer Omar --email omar@example.org --supplier Gulf --asset Van "
                        "--cost 3600 --profit 400 --months 2 --start 2024-02-01 --date 2024-02-01 "
                      + more)
                      .status,
                  0);
    }
    void sell(const QString& more = {})
    {
        create("M-1", more);
        for (const QString& step : QStringList{"purchase", "possess", "activate"})
            ASSERT_EQ(cli("contracts " + step + " M-1 --date 2024-02-01").status, 0);
    }
};

TEST_F(ContractCommands, APaymentIsReversedByItsKeyAndTheHistoryShowsBoth)
{
    sell();
    const QJsonValue paid = json("contracts pay M-1 --amount 4100 --key p1 --date 2024-03-01");
    EXPECT_EQ(paid["status"], "settled");
    EXPECT_EQ(paid["credit"], "100.00");
    const QJsonValue reversed = json("contracts reverse M-1 --payment p1 --reason Returned --date 2024-03-05");
    EXPECT_EQ(reversed["outstanding"], "4000.00");
    EXPECT_EQ(reversed["history"][4]["reversed_by"], 6);
    EXPECT_EQ(json("contracts show M-1 --date 2024-03-04")["status"], "settled");
    EXPECT_EQ(cli("contracts reverse M-1 --payment p1 --reason Again").status, 1);
    EXPECT_EQ(cli("contracts pay M-1").status, 2);
    EXPECT_EQ(cli("contracts waive M-1 --amount 1").status, 2);
}

TEST_F(ContractCommands, TheQuoteAndItsLetterAreWhatSettlingTakes)
{
    sell("--regime malaysia --recognition straight-line");
    const QString letter = folder.filePath("letter.pdf");
    const QJsonValue quote = json("contracts settlement M-1 --date 2024-03-11", {"--pdf", letter});
    EXPECT_EQ(quote["rebate"], "135.48");
    EXPECT_EQ(quote["payable"], "3865.07");
    EXPECT_THAT(textOfPdf(letter), testing::AllOf(mentions("3,865.07 USD"), mentions("-135.48"), mentions("0.55")));
    EXPECT_EQ(json("contracts settle M-1 --by card --date 2024-03-11")["outstanding"], "0.00");
    EXPECT_EQ(json("sandbox charges")["totals"]["USD"], "3865.07");
    EXPECT_THAT(cli("contracts settle M-1").errors, mentions("settled"));
}

TEST_F(ContractCommands, EachRemedyForTroubleHasItsCommand)
{
    sell("--late-charge-rate 36.5");
    EXPECT_EQ(json("contracts hardship M-1 --reason Illness --date 2024-03-11")["late_charge"], "20.00");
    EXPECT_EQ(json("contracts pay M-1 --late-charge --amount 5 --date 2024-03-12")["late_charge"], "15.00");
    EXPECT_EQ(json("contracts waive M-1 --late-charge --reason Illness --date 2024-03-12")["late_charge"], "0.00");
    EXPECT_EQ(json("contracts waive M-1 --amount 400 --reason Illness --date 2024-03-12")["outstanding"], "3600.00");
    EXPECT_EQ(json("contracts reschedule M-1 --months 6 --first-due 2024-06-01 --date 2024-03-20")["arrears"], "0.00");
    EXPECT_EQ(json("contracts hardship M-1 --end --date 2024-04-01")["hardship"], false);
    EXPECT_EQ(json("contracts portfolio")["at_risk_90"]["USD"], "3600.00");
    EXPECT_EQ(json("contracts list --ageing over-180")["contracts"].toArray().size(), 1);
    EXPECT_EQ(json("contracts remind")["reminded"], 1);
    EXPECT_EQ(json("contracts card M-1 --card declined")["card"], "saved");
    EXPECT_EQ(json("contracts collect")["declined"], 1);
    EXPECT_EQ(json("contracts write-off M-1 --reason Gone")["status"], "written-off");
    EXPECT_EQ(json("charity pay --payee Home --amount 5")["amount"], "5.00");
    EXPECT_EQ(json("check")["ok"], true);
}

TEST_F(ContractCommands, APurchaseOnAccountIsDiscountedPaidAndResoldAfterABrokenPromise)
{
    create("M-1");
    EXPECT_EQ(json("contracts deposit M-1 --amount 300")["deposit"], "300.00");
    EXPECT_EQ(json("contracts purchase M-1 --by on-account")["owed_to_supplier"], "3600.00");
    EXPECT_EQ(json("contracts discount M-1 --amount 360 --by on-account")["price"], "3600.00");
    EXPECT_EQ(json("contracts pay-supplier M-1")["owed_to_supplier"], "0.00");
    EXPECT_EQ(json("contracts cancel M-1 --broken-promise --resold-for 3140 --reason Withdrew")["credit"], "200.00");
    EXPECT_EQ(json("contracts refund M-1")["credit"], "0.00");
    EXPECT_EQ(json("check")["ok"], true);
}

TEST_F(ContractCommands, AClosedPeriodHasItsProfitAndACorrectionGoesIntoTheOpenOne)
{
    sell("--recognition straight-line");
    ASSERT_EQ(cli("contracts pay M-1 --amount 500 --key p1 --date 2024-02-10").status, 0);
    EXPECT_EQ(json("day close --date 2024-02-15")["earned"]["USD"], "96.55");
    EXPECT_EQ(json("day close --date 2024-02-15")["entries"], 0);
    EXPECT_EQ(json("period close 2024-02-29")["entries"], 1);
    const QJsonValue closed = json("ledger balances --date 2024-02-29");
    EXPECT_THAT(cli("contracts pay M-1 --amount 1 --date 2024-02-29").errors, mentions("closed"));
    EXPECT_THAT(cli("contracts reverse M-1 --payment p1 --reason Returned --date 2024-02-20").errors,
                mentions("closed"));
    EXPECT_EQ(json("contracts reverse M-1 --payment p1 --reason Returned --date 2024-03-01")["outstanding"], "4000.00");
    EXPECT_EQ(json("contracts settle M-1 --date 2024-03-02")["status"], "settled");
    EXPECT_EQ(json("ledger balances --date 2024-02-29"), closed);
    EXPECT_THAT(cli("ledger journal --search Omar").output, mentions("M-1, Omar: Reversal"));
    EXPECT_EQ(json("day list")["days"].toArray().size(), 2);
    EXPECT_EQ(json("check")["ok"], true);
}

} // namespace
} // namespace diwan
