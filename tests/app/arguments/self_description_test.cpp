#include "app/arguments/completion.h"
#include "app/arguments/manual_reference.h"
#include "tests/app/cli/program_fixture.h"

namespace diwan {

using testing::Contains;
using testing::Not;

class SelfDescriptionTest : public ProgramTest {
protected:
    /// A line that ends in a space has begun an empty word.
    QStringList offersFor(const QString& typed)
    {
        QStringList offers;
        for (const QString& line : cli("--complete", typed.split(u' ')).output.split(u'\n', Qt::SkipEmptyParts))
            offers += line.section(u'\t', 0, 0);
        return offers;
    }
};

TEST_F(SelfDescriptionTest, NounsAndVerbsAreCompletedWhereverTheOptionsStand)
{
    EXPECT_THAT(offersFor(""), Contains(u"donations"));
    EXPECT_EQ(offersFor("dona"), QStringList{"donations"});
    EXPECT_EQ(offersFor("--book zakat --json donations im"), QStringList{"import"});
    EXPECT_THAT(offersFor("donations "), Not(Contains(u"--json")));
}

TEST_F(SelfDescriptionTest, AnOptionIsOfferedOnceUnlessItMayBeRepeated)
{
    const QStringList offers = offersFor("donations import gifts.csv --dry-run --map donor=Name ");
    EXPECT_THAT(offers, Not(Contains(u"--dry-run")));
    EXPECT_THAT(offers, Contains(u"--map"));
    EXPECT_THAT(offers, Contains(u"--book"));
}

TEST_F(SelfDescriptionTest, AValueIsCompletedFromItsChoicesOrLeftToTheShellsFiles)
{
    EXPECT_EQ(offersFor("donations add --by ca"), (QStringList{"cash", "card"}));
    EXPECT_EQ(offersFor("config set log.le"), QStringList{"log.level"});
    EXPECT_EQ(offersFor("donations import "), QStringList{":files"});
    EXPECT_EQ(offersFor("--book "), QStringList{":files"});
    EXPECT_EQ(offersFor("donations add --amount "), QStringList());
}

TEST_F(SelfDescriptionTest, CompletingAWholeCommandDoesNotRunIt)
{
    EXPECT_EQ(cli("--complete donations add --donor Amina --amount 5").status, 0);
    EXPECT_EQ(json("donations totals")["count"], 0);
    EXPECT_EQ(cli("--complete").status, 0);
}

TEST_F(SelfDescriptionTest, TheManualListsEachCommandWithItsOptions)
{
    const QString reference = cli("--manual-reference").output;
    EXPECT_THAT(reference, mentions(".SS \\&donations add\n"));
    EXPECT_THAT(reference, Not(mentions(".SS \\&donations\n")));
    EXPECT_THAT(reference, mentions("\\fB\\&\\-\\-amount\\fR \\fI\\&AMOUNT\\fR\n"));
}

TEST(ManualReferenceTest, HelpIsNeverReadAsRoff)
{
    EXPECT_EQ(manualReference({{{}, {}, {{"--all", {}, ".diwan in C:\\books", Parameter::Kind::Flag}}}}),
              ".SH OPTIONS\n.TP\n\\fB\\&\\-\\-all\\fR\n\\&.diwan in C:\\ebooks\n");
}

TEST_F(SelfDescriptionTest, AboutNamesTheFilesInUseAndTheLicences)
{
    const QJsonValue about = json("about --set log.folder=" + folder.filePath("elsewhere"));
    EXPECT_EQ(about["settings"], folder.filePath("diwan/diwan.toml"));
    EXPECT_EQ(about["logs"], folder.filePath("elsewhere"));
    EXPECT_EQ(about["libraries"][0]["licence"], "LGPL-3.0");
    EXPECT_THAT(cli("about --licence").output, mentions("END OF TERMS AND CONDITIONS"));
}

} // namespace diwan
