#include "tests/app/cli/program_fixture.h"
#include "tests/support/pdf_text.h"

namespace diwan {
namespace {

using ZakatCommandsTest = ProgramTest;

TEST_F(ZakatCommandsTest, DatesConvertWithNoBookAndFollowTheSightingsOfOne)
{
    EXPECT_EQ(json("date sighting 1446-06 2024-12-03")["first_day"], "2024-12-03");
    EXPECT_EQ(json("date gregorian 1446-06-01")["gregorian"], "2024-12-03");
    EXPECT_EQ(json("date months 1446")["months"][5]["sighted"], true);
    qputenv("DIWAN_BOOK", folder.filePath("missing.diwan").toUtf8());
    EXPECT_EQ(json("date hijri 2024-12-02")["hijri"], "1446-06-01");
    const ProgramResult refused = cli("date gregorian 1433-12-30");
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.errors, mentions("29 days"));
}

TEST_F(ZakatCommandsTest, AWorksheetIsWorkedComparedAndPrintedWithNoBook)
{
    qunsetenv("DIWAN_BOOK");
    const QString sheet = fileOf(R"({"currency": "MYR", "policy": {"nisab_amount": "5000"}, "prices": {"gold": "100"},
        "assets": [{"kind": "cash", "amount": "8000"}, {"kind": "livestock", "animal": "cattle", "count": 120}]})",
                                 "sheet.json");
    const QString pdf = folder.filePath("sheet.pdf");
    const QJsonValue result = json("zakat calc --compare standard", {sheet, "--pdf", pdf});
    EXPECT_EQ(result["due"], "200.00");
    EXPECT_EQ(result["in_kind"][0]["options"], (QJsonArray{"3 musinnah", "4 tabi"}));
    EXPECT_EQ(result["compared"][1]["due"], "0.00");
    EXPECT_EQ(result["steps"].toArray().last()["figure"], "200.00 MYR");
    EXPECT_THAT(textOfPdf(pdf),
                testing::AllOf(mentions("200.00 MYR"), mentions("3 musinnah"), mentions("Under standard@1")));
}

TEST_F(ZakatCommandsTest, AYearGoesFromPolicyToPayout)
{
    cli("accounts import",
        {fileOf("account,holder,holder_id,balance,date\nA,Maryam,H1,8000,2025-06-26\nB,Yusuf,H2,9000,2025-03-01\n"
                "C,Sana,H3,9000,2025-03-01\n")});
    EXPECT_EQ(json("policies set board --from year-both-ends --rule nisab_amount=5000")["rules"]["hawl"], "both-ends");
    EXPECT_EQ(json("policies set board --rule nisab_metal=silver")["rules"]["nisab_grams"], "595");
    cli("policies use board");
    cli("accounts exempt C --opted-out --reason Asked");
    EXPECT_EQ(json("zakat anniversaries")["anniversaries"][0]["hijri"], "1448-01-01");
    EXPECT_EQ(json("zakat run")["policy"], "board@2");
    EXPECT_EQ(json("zakat review")["verdicts"],
              (QJsonObject{{"liable", 1}, {"below-nisab", 0}, {"covered", 0}, {"exempt", 1}, {"waiting", 1}}));
    EXPECT_EQ(json("zakat approve")["status"], "approved");
    EXPECT_THAT(cli("zakat working H2").output, mentions("2.5 % of 9,000.00 USD"));

    const QString receipt = json("zakat pay B --amount 200 --key k")["receipt"].toString();
    EXPECT_EQ(json("zakat pay B --amount 200 --key k")["receipt"], receipt);
    EXPECT_EQ(json("zakat dues")["outstanding"]["USD"], "25.00");
    cli("zakat release " + receipt);
    EXPECT_EQ(json("zakat dues H2")["holders"][0]["paid"], "0.00");
    EXPECT_EQ(json("zakat statements", {"--folder", folder.filePath("out")})["statements"], 1);

    cli("recipients add Huda --class masakin");
    EXPECT_EQ(json("zakat pay-out --recipient Huda --class masakin --amount 80")["recipient_id"], 1);
    EXPECT_EQ(json("recipients list")["recipients"][0]["received"]["USD"], "80.00");
    EXPECT_EQ(json("zakat fund")["paid"]["masakin"], "80.00");
    EXPECT_EQ(json("zakat reverse 1 --reason Twice")["amount"], "-80.00");
    EXPECT_EQ(json("zakat payouts")["available"]["USD"], "200.00");
    EXPECT_EQ(json("check")["ok"], true);
}

} // namespace
} // namespace diwan
