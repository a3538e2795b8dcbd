#include "tests/app/cli/program_fixture.h"

#include <QDir>

namespace diwan {

using TraceCommands = ProgramTest;

TEST_F(TraceCommands, ALaterCommandShowsAGiftsHopsJournalEntryAndReceipt)
{
    ASSERT_EQ(
        cli("donations add --donor Amina --email amina@example.org --amount 25 --by card --card lost-reply").status, 0);
    const QJsonValue shown = json("traces show --receipt 2026-000001");
    EXPECT_EQ(shown["trace"], json("audit list --limit 1")["entries"][0]["trace"]);
    EXPECT_EQ(shown["kept"], true);
    EXPECT_EQ(shown["outcome"], "succeeded");
    QStringList attempts;
    for (const QJsonArray hops = shown["hops"].toArray(); const QJsonValue hop : hops) {
        if (hop["kind"] == "attempt")
            attempts += hop["name"].toString() + u' ' + hop["outcome"].toString();
    }
    EXPECT_EQ(attempts, (QStringList{"gateway.charge failed", "gateway.charge succeeded", "email.send succeeded"}));
    EXPECT_EQ(shown["receipts"][0]["amount"], "25.00");
    EXPECT_EQ(shown["journal"][1]["amount"], "-25.00");

    EXPECT_THAT(cli("traces show", {shown["trace"].toString()}).output,
                testing::AllOf(mentions("│ │ Charge the card"), mentions("█"), mentions("income:donations:sadaqah"),
                               testing::Not(mentions("amina@"))));
}

TEST_F(TraceCommands, TheListIsNewestFirstAndEachRunHasItsOwnTrace)
{
    ASSERT_EQ(cli("donations add --donor A --amount 1").status, 0);
    clock.advance(std::chrono::seconds(1));
    ASSERT_EQ(cli("donations add --donor A --amount 1 --email a@example.org --set sandbox.failure_percent=100").status,
              0);
    const QJsonValue all = json("traces list");
    EXPECT_EQ(all["total"], 2);
    EXPECT_NE(all["traces"][0]["trace"], all["traces"][1]["trace"]);
    EXPECT_EQ(all["traces"][0]["outcome"], "partly-failed");
    EXPECT_EQ(all["traces"][1]["outcome"], "succeeded");
    EXPECT_EQ(json("traces list --failed")["traces"], QJsonArray{all["traces"][0]});
    EXPECT_EQ(json("traces list --slow")["total"], 0);
    EXPECT_THAT(cli("traces list --limit 1").output, mentions("the newest 1 of 2"));
}

TEST_F(TraceCommands, WithoutItsStepsATraceStillShowsWhatTheBookRecorded)
{
    ASSERT_EQ(cli("donations add --donor A --amount 7").status, 0);
    QDir files(folder.path());
    for (const QString& name : files.entryList({"*-recorder*"}))
        ASSERT_TRUE(files.remove(name));
    const ProgramResult shown = cli("traces show --receipt 2026-000001");
    EXPECT_EQ(shown.status, 0);
    EXPECT_THAT(shown.output,
                testing::AllOf(mentions("are not kept"), mentions("assets:cash"), mentions("donations.add")));
    EXPECT_EQ(json("traces show --receipt 2026-000001")["kept"], false);
}

TEST_F(TraceCommands, ABadQuestionIsRefusedWithItsCause)
{
    EXPECT_EQ(cli("traces show").status, 2);
    EXPECT_EQ(cli("traces show 0123456789abcdef --contract M-1").status, 2);
    EXPECT_EQ(cli("traces list --slow --failed").status, 2);
    EXPECT_EQ(json("traces show 0123456789abcdef")["error"]["code"], "unknown-trace");
    EXPECT_EQ(json("traces show 12")["error"]["violations"][0]["field"], "trace");
    EXPECT_THAT(cli("traces show --contract M-1").errors, mentions("no contract M-1"));
}

} // namespace diwan
