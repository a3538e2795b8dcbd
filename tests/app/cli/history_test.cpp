#include "tests/app/cli/program_fixture.h"

namespace diwan {

namespace {

class HistoryCommandsTest : public ProgramTest {
protected:
    void importGifts()
    {
        const QString gifts = fileOf("donor,amount,date\nAmina,10,2026-06-01\nBilal,20,2026-06-02\n");
        ASSERT_EQ(cli("donations import", {gifts}).status, 0);
        clock.advance(std::chrono::minutes(10));
    }
};

TEST_F(HistoryCommandsTest, AJobOfAnEarlierProcessLeavesItsSamplesAndItsMarker)
{
    EXPECT_TRUE(json("history samples")["samples"].toArray().isEmpty());
    importGifts();

    const QJsonValue history = json("history samples --last 15m --executor database");
    ASSERT_EQ(history["samples"].toArray().size(), 1);
    EXPECT_GT(history["samples"][0]["completed"].toInteger(), 0);
    EXPECT_GE(history["samples"][0]["active"].toInteger(), 1);
    EXPECT_EQ(history["gaps"].toArray().size(), 2);
    EXPECT_THAT(cli("history samples").output, mentions("externalApi"));

    const QJsonArray markers = json("history markers --kind job")["markers"].toArray();
    ASSERT_EQ(markers.size(), 1);
    EXPECT_THAT(markers[0]["title"].toString(), mentions("input.csv"));
    EXPECT_TRUE(json("history markers --last 5m")["markers"].toArray().isEmpty());
}

TEST_F(HistoryCommandsTest, AnExportReplacesOnlyAnEarlierExport)
{
    importGifts();
    const QString file = folder.filePath("samples.csv");
    EXPECT_EQ(json("history export", {file})["rows"], 5);
    EXPECT_EQ(json("history export --executor cpu", {file})["rows"], 1);
    EXPECT_THAT(cli("history export", {book}).errors, mentions("not a file of samples"));
    EXPECT_THAT(cli("history export", {book + "-lock"}).errors, mentions("part of a book"));
}

TEST_F(HistoryCommandsTest, WhoeverMayNotReadTheBookMayNotReadItsMonitoring)
{
    for (const QString& line : QStringList{"history samples", "history markers", "alerts list", "threads list",
                                           "traces list", "self-check", "serve"})
        EXPECT_EQ(json(line + " --operator nobody")["error"]["code"], "denied") << qPrintable(line);
}

TEST_F(HistoryCommandsTest, AnExportToAFolderThatIsNotThereSaysSo)
{
    EXPECT_THAT(cli("history export", {folder.filePath("none/samples.csv")}).errors, mentions("Cannot write"));
}

TEST_F(HistoryCommandsTest, ABadRangeOrNameIsRefusedWithItsCause)
{
    const auto refusal = [this](const QString& line) {
        const ProgramResult result = cli("history " + line);
        EXPECT_EQ(result.status, 1) << line.toStdString();
        return result.errors;
    };
    EXPECT_THAT(refusal("samples --last 5"), mentions("its unit"));
    EXPECT_THAT(refusal("samples --from yesterday"), mentions("2026-06-15T22:30"));
    EXPECT_THAT(refusal("samples --from 2030-01-01T00:00"), mentions("in the past"));
    EXPECT_THAT(refusal("samples --executor gpu"), mentions("externalApi"));
    EXPECT_THAT(refusal("markers --kind trace"), mentions("setting"));
    EXPECT_EQ(cli("history samples --from 2026-06-15T01:00 --last 1h").status, 2);
}

} // namespace

} // namespace diwan
