#include "tests/app/cli/program_fixture.h"

namespace diwan {
namespace {

using FileCommands = ProgramTest;

TEST_F(FileCommands, AStatementIsImportedMatchedBookedAndReportedOn)
{
    cli("donations add --amount 50 --by transfer --date 2026-03-01 --donor", {"Amina Yusuf"});
    cli("donations add --amount 20 --by transfer --date 2026-03-01 --donor Omar");
    const QJsonValue imported =
        json("statements import", {fileOf("date,amount,description,balance\n2026-03-02,50,AMINA YUSUF,50\n"
                                          "2026-03-02,20,Deposit,70\n2026-03-03,9,Sana,79\n2026-03-04,-2,Fee,77\n")});
    EXPECT_EQ(imported["entries"], 4);
    EXPECT_EQ(imported["debits"]["USD"], "2.00");
    EXPECT_THAT(json("statements entries")["entries"][0]["reason"].toString(), mentions("Amina Yusuf"));

    EXPECT_EQ(json("statements confirm --all")["suggestions_left"], 1);
    EXPECT_THAT(cli("statements book 2 --donor Omar").errors, mentions("--new"));
    const QString journal = QString::number(json("statements unmatched")["items"][0]["journal"].toInt());
    EXPECT_EQ(json("statements match --entry 2 --journal " + journal)["match"], 2);
    EXPECT_EQ(json("statements book 3 --donor Sana --fund zakat")["amount"], "9.00");

    const QJsonValue report = json("statements report");
    EXPECT_EQ(report["bank"], "77.00");
    EXPECT_EQ(report["difference"], "-2.00");
    EXPECT_EQ(cli("statements unmatch 2").status, 0);
    EXPECT_EQ(json("statements entries --state open")["entries"].toArray().size(), 2);
}

TEST_F(FileCommands, ATemplateIsImportedUnderASavedMappingAndUndone)
{
    const QString file = folder.filePath("gifts.xlsx");
    ASSERT_EQ(cli("imports template donations", {file}).status, 0);
    const QString job = QString::number(json("donations import --save-mapping Ours", {file})["job"].toInt());
    EXPECT_EQ(json("imports mappings")["mappings"][0]["name"], "Ours");
    EXPECT_NE(cli("imports undo " + job).status, 0);
    EXPECT_EQ(json("imports undo --reason Mistake " + job)["reversed"], 1);
    EXPECT_EQ(json("jobs show " + job)["undone"], true);
    EXPECT_EQ(json("donations totals")["count"], 0);
    EXPECT_EQ(json("donations import --mapping Ours", {file})["imported"], 1);
}

TEST_F(FileCommands, AListIsExportedAsFilteredWithNumbersAsNumbersAndNamesAsText)
{
    cli("statements import", {fileOf("date,amount,description\n2026-03-02,-5,=cmd|x\n2026-03-02,7,Other\n")});
    QFile file(folder.filePath("entries.csv"));
    ASSERT_EQ(cli("statements entries --search cmd --export", {file.fileName()}).status, 0);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    const QByteArrayList lines = file.readAll().trimmed().split('\n');
    ASSERT_EQ(lines.size(), 2);
    EXPECT_TRUE(lines[0].startsWith("\xEF\xBB\xBF"));
    EXPECT_THAT(QString::fromUtf8(lines[1]), mentions("2026-03-02,-5.00,USD,\"'=cmd|x\""));
    EXPECT_THAT(cli("donors list --export", {folder.filePath("gifts.pdf")}).errors, mentions(".xlsx"));
}

} // namespace
} // namespace diwan
