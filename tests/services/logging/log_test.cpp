#include "services/logging/process_log.h"
#include "services/logging/rotating_file.h"
#include "services/runtime/scope.h"
#include "tests/support/runtime_fixture.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace diwan {
namespace {

using testing::ElementsAre;

class LogTest : public RuntimeTest {
protected:
    LogTest()
    {
        log.emplace(clock, [](LogLevel, QLatin1String) { return false; });
        log->configure(options, "admin");
    }

    /// Ends the log, and gives the lines of one of its files.
    QList<QJsonObject> linesOf(const QString& name = "diwan.log")
    {
        runtime.shutDown();
        log.reset();
        QFile file(folder.filePath(name));
        EXPECT_TRUE(file.open(QIODevice::ReadOnly));
        QList<QJsonObject> lines;
        while (!file.atEnd())
            lines += QJsonDocument::fromJson(file.readLine()).object();
        return lines;
    }

    Task<> logOnEachExecutor()
    {
        for (Executor* executor : runtime.executors())
            co_await executor->run("hop", taskOf([executor] { qInfo().noquote() << executor->name(); }));
    }

    QTemporaryDir folder;
    LogOptions options{.folder = folder.path(), .fileSizeKb = 16, .files = 3};
    std::optional<ProcessLog> log;
};

TEST_F(LogTest, ALineHasTheTraceAndOperatorOfItsCallOnEveryExecutor)
{
    const CallContext call = CallContext::begin("amina");
    runtime.io.blockingRun("test", logOnEachExecutor(), call);
    QStringList messages;
    for (const QJsonObject& line : linesOf()) {
        messages += line["message"].toString();
        EXPECT_EQ(line["trace"].toString(), call.trace());
        EXPECT_EQ(line["operator"].toString(), "amina");
        EXPECT_EQ(line["task"].toString(), "hop");
        EXPECT_EQ(line["level"].toString(), "info");
        EXPECT_EQ(line["time"].toString(), clock.wallTime().toString(Qt::ISODateWithMs));
    }
    EXPECT_THAT(messages, ElementsAre(u"io", u"cpu", u"database", u"externalApi", u"batch"));
}

TEST_F(LogTest, ALineFromOutsideAnyTaskStillHasATraceAndAnOperator)
{
    qWarning("the window");
    const QJsonObject line = linesOf().value(0);
    EXPECT_EQ(line["trace"].toString().size(), 16);
    EXPECT_EQ(line["operator"].toString(), "admin");
}

TEST_F(LogTest, AMessageCannotForgeASecondLine)
{
    const QString message = "one\n{\"message\":\"two\"}";
    qWarning().noquote() << message;
    const QList<QJsonObject> lines = linesOf();
    ASSERT_EQ(lines.size(), 1);
    EXPECT_EQ(lines[0]["message"].toString(), message);
}

TEST_F(LogTest, TheLevelCanBeChangedWhileItRuns)
{
    qDebug("hidden");
    options.level = LogLevel::Debug;
    log->configure(options, "admin");
    qDebug("shown");
    const QList<QJsonObject> lines = linesOf();
    ASSERT_EQ(lines.size(), 1);
    EXPECT_EQ(lines[0]["message"].toString(), "shown");
}

TEST_F(LogTest, FullFilesRotateAndOnlyTheOldestLinesAreLost)
{
    constexpr int count = 1'000;
    for (int number = 1; number <= count; ++number)
        qInfo("%d", number);
    const QList<QJsonObject> lines = linesOf("diwan.2.log") + linesOf("diwan.1.log") + linesOf();
    ASSERT_GT(lines.size(), 100);
    for (qsizetype at = 0; at < lines.size(); ++at)
        ASSERT_EQ(lines[at]["message"].toString().toInt(), count - lines.size() + at + 1);
    const QFileInfoList files = QDir(folder.path()).entryInfoList(QDir::Files);
    EXPECT_EQ(files.size(), 3);
    for (const QFileInfo& file : files)
        EXPECT_LE(file.size(), 16 * 1'024);
}

TEST_F(LogTest, AFolderThatCannotBeWrittenIsReportedAndStopsNothing)
{
    QFile inTheWay(folder.filePath("file"));
    ASSERT_TRUE(inTheWay.open(QIODevice::WriteOnly));
    options.folder = inTheWay.fileName();
    EXPECT_NE(appendToRotatingFile(options, {"line\n"}), "");
    log->configure(options, "admin");
    qWarning("lost");
    log.reset();
    EXPECT_EQ(inTheWay.size(), 0);
}

} // namespace
} // namespace diwan
