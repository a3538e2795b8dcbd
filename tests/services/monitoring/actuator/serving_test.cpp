// The endpoints as other programs meet them: from diwan-cli, and scraped by a real Prometheus.
#include "services/runtime/runtime.h"
#include "tests/services/monitoring/actuator/endpoints_fixture.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTcpServer>

namespace diwan {
namespace {

QString findTool(const QString& name)
{
    const QString unpacked = QStandardPaths::findExecutable(name, {DIWAN_TOOLS_PATH});
    return unpacked.isEmpty() ? QStandardPaths::findExecutable(name) : unpacked;
}

class ServingTest : public EndpointsTest {
protected:
    void TearDown() override
    {
        child.kill();
        child.waitForFinished();
        EndpointsTest::TearDown();
    }

    void startCli(const QStringList& words)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DIWAN_MONITOR_TOKEN", QString::fromLatin1(token));
        environment.insert("DIWAN_BOOK", path);
        environment.insert("XDG_CONFIG_HOME", folder.path());
        child.setProcessEnvironment(environment);
        child.setReadChannel(QProcess::StandardError);
        child.start(DIWAN_CLI_PATH, words);
    }

    /// The port that the child says that it listens on, or 0.
    quint16 announcedPort()
    {
        static const QRegularExpression address(R"(http://127\.0\.0\.1:(\d+)/actuator\n)");
        while (!said.contains(address) && child.waitForReadyRead(120'000))
            said += QString::fromUtf8(child.readAll());
        return address.match(said).captured(1).toUShort();
    }

    static quint16 freePort()
    {
        QTcpServer probe;
        probe.setProxy(QNetworkProxy::NoProxy);
        probe.listen(QHostAddress::LocalHost);
        return probe.serverPort();
    }

    QProcess child;
    QString said;
};

TEST_F(ServingTest, ServeAnswersUntilItIsToldToStop)
{
    startCli({"serve", "--port", "0"});
    port = announcedPort();
    EXPECT_EQ(get("/actuator/info").json()["process"]["pid"], child.processId());
    EXPECT_THAT(get("/actuator/info").json()["build"]["version"].toString(), mentions("."));
    child.terminate();
    ASSERT_TRUE(child.waitForFinished());
    EXPECT_EQ(child.exitStatus(), QProcess::NormalExit);
    EXPECT_EQ(child.exitCode(), 0);
    EXPECT_THAT(said + QString::fromUtf8(child.readAllStandardError() + child.readAllStandardOutput()),
                Not(mentions(token.data())));
}

TEST_F(ServingTest, ServeFailsIfItsPortIsTaken)
{
    startCli({"serve", "--port", QString::number(port)});
    ASSERT_TRUE(child.waitForFinished());
    EXPECT_EQ(child.exitCode(), 3);
    EXPECT_THAT(QString::fromUtf8(child.readAllStandardError()), mentions("cannot use port " + std::to_string(port)));
}

#ifdef Q_OS_LINUX // Elsewhere there is always a keychain, and a test must not touch it.
TEST_F(ServingTest, WithNoKeychainNoTokenIsMadeAndTheVariableIsNamed)
{
    startCli({"token", "new"});
    ASSERT_TRUE(child.waitForFinished());
    EXPECT_EQ(child.exitCode(), 3);
    EXPECT_THAT(QString::fromUtf8(child.readAllStandardError()), mentions("DIWAN_MONITOR_TOKEN"));
    EXPECT_TRUE(child.readAllStandardOutput().isEmpty());
}
#endif

TEST_F(ServingTest, TheTextPassesPromtool)
{
    const QString promtool = findTool("promtool");
    if (promtool.isEmpty())
        GTEST_SKIP() << "There is no promtool. ./dev test unpacks it.";
    giveByCard();
    const QString text = get("/actuator/prometheus").body;
    for (const std::string name :
         {"executor_pool_size_threads", "executor_pool_core_threads", "executor_pool_max_threads",
          "executor_active_threads", "executor_queued_tasks", "executor_suspended_tasks",
          "executor_completed_tasks_total", "executor_rejected_tasks_total", "executor_seconds_count",
          "executor_idle_seconds_sum"})
        EXPECT_THAT(text, mentions('\n' + name + R"({executor="cpu"} )"));

    child.setStandardInputFile(writeFile("metrics.txt", text));
    child.start(promtool, {"check", "metrics"});
    ASSERT_TRUE(child.waitForFinished());
    EXPECT_EQ(child.exitCode(), 0) << child.readAllStandardError().data();
}

TEST_F(ServingTest, ARealPrometheusScrapesTheExecutorsGauges)
{
    const QString prometheus = findTool("prometheus");
    if (prometheus.isEmpty())
        GTEST_SKIP() << "There is no Prometheus. ./dev test unpacks it.";
    services().runtime.cpu.resize({3, 17});
    const QString configuration = writeFile("prometheus.yml", QString(R"(
scrape_configs:
  - job_name: diwan
    scrape_interval: 1s
    metrics_path: /actuator/prometheus
    authorization: {credentials_file: "%1"}
    static_configs: [{targets: ["127.0.0.1:%2"]}]
)")
                                                                  .arg(writeFile("token", QString::fromLatin1(token)))
                                                                  .arg(port));
    const quint16 queries = freePort();
    child.setStandardErrorFile(folder.filePath("prometheus.log"));
    child.start(prometheus, {"--config.file=" + configuration, "--storage.tsdb.path=" + folder.filePath("series"),
                             "--web.listen-address=127.0.0.1:" + QString::number(queries)});

    QJsonArray series;
    ASSERT_TRUE(eventually([&] {
        child.waitForFinished(100);
        series = httpGet(queries, "/api/v1/query?query=executor_pool_max_threads").json()["data"]["result"].toArray();
        return !series.isEmpty();
    }));
    QMap<QString, QString> mostThreads;
    for (const QJsonValue one : std::as_const(series))
        mostThreads.insert(one["metric"]["executor"].toString(), one["value"][1].toString());
    EXPECT_THAT(mostThreads.keys(), ElementsAre(u"batch", u"cpu", u"database", u"externalApi", u"io"));
    EXPECT_EQ(mostThreads["cpu"], "17");
}

} // namespace
} // namespace diwan
