#include "services/monitoring/actuator/meter_formats.h"
#include "services/runtime/runtime.h"
#include "tests/services/monitoring/actuator/endpoints_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

const QList<QByteArray> guardedPaths{"/actuator",
                                     "/actuator/health/db",
                                     "/actuator/info",
                                     "/actuator/metrics",
                                     "/actuator/metrics/executor.active",
                                     "/actuator/threaddump",
                                     "/actuator/caches",
                                     "/actuator/prometheus"};

QStringList textsOf(const QJsonValue& array)
{
    return array.toVariant().toStringList();
}

Task<> takeTime(FakeClock* clock, Duration time)
{
    co_return clock->advance(time);
}

Task<> waitAt(Gate* gate)
{
    co_return gate->pass();
}

TEST_F(EndpointsTest, AMissingOrWrongTokenGets401WhetherOrNotThePathExists)
{
    const QList<QByteArray> attempts{"",
                                     "Authorization: Bearer\r\n",
                                     "Authorization: Bearer a-test-toke\r\n",
                                     "Authorization: Bearer a-test-tokens\r\n",
                                     "Authorization: Bearer A-TEST-TOKEN\r\n",
                                     "Authorization: Basic a-test-token\r\n"};
    for (const QByteArray& path : guardedPaths + QList<QByteArray>{"/", "/nothing", "/actuator/info?token=" + token}) {
        for (const QByteArray& attempt : attempts)
            EXPECT_EQ(httpGet(port, path, attempt).status, 401) << path.data() << attempt.data();
    }
    EXPECT_THAT(httpGet(port, "/actuator").head, mentions("WWW-Authenticate: Bearer"));
    EXPECT_EQ(httpGet(port, "/actuator/health", attempts[2]).status, 401);
    EXPECT_EQ(get("/nothing").status, 404);
}

TEST_F(EndpointsTest, WithNoTokenSetNothingButTheBareStatusIsGiven)
{
    reopen();
    port = institution->openEndpoints({});
    EXPECT_EQ(httpGet(port, "/actuator/info", "Authorization: Bearer \r\n").status, 401);
    EXPECT_EQ(httpGet(port, "/actuator/health").body, R"({"status":"UP"})");
}

TEST_F(EndpointsTest, EveryLinkThatIsNotATemplateAnswers)
{
    const QJsonObject links = get("/actuator").json()["_links"].toObject();
    EXPECT_THAT(links.keys(),
                testing::IsSupersetOf({u"self", u"health", u"info", u"metrics", u"threaddump", u"caches"}));
    for (const QJsonValue link : links) {
        const QUrl url(link["href"].toString());
        EXPECT_EQ(url.host(), "localhost");
        EXPECT_EQ(get(url.path(QUrl::FullyEncoded).toUtf8()).status, link["templated"].toBool() ? 404 : 200);
    }
    EXPECT_EQ(get("/actuator/info").json()["process"]["pid"], QCoreApplication::applicationPid());
    EXPECT_TRUE(get("/actuator/caches").json()["cacheManagers"]["diwan"]["caches"]["nisab"]["target"].isString());
}

TEST_F(EndpointsTest, TheWorstComponentDecidesTheHealth)
{
    EXPECT_EQ(get("/actuator/health").json()["components"]["db"]["status"], "UP");
    ASSERT_TRUE(QFile::rename(path, path + ".moved"));
    const Answer health = get("/actuator/health");
    const Answer bare = httpGet(port, "/actuator/health");
    ASSERT_TRUE(QFile::rename(path + ".moved", path));

    EXPECT_EQ(health.status, 503);
    EXPECT_EQ(health.json()["components"]["db"]["status"], "DOWN");
    EXPECT_EQ(health.json()["components"]["executors"]["status"], "UP");
    EXPECT_EQ(bare.status, 503);
    EXPECT_EQ(bare.body, R"({"status":"DOWN"})");
    EXPECT_EQ(get("/actuator/health/db").status, 200);
}

TEST_F(EndpointsTest, MetersHaveMicrometersNamesInOrder)
{
    giveByCard();
    const QStringList names = textsOf(get("/actuator/metrics").json()["names"]);
    EXPECT_TRUE(std::ranges::is_sorted(names));
    EXPECT_THAT(names, testing::IsSupersetOf(
                           {u"executor", u"executor.idle", u"executor.pool.size", u"executor.pool.core",
                            u"executor.pool.max", u"executor.active", u"executor.queued", u"executor.suspended",
                            u"executor.completed", u"executor.rejected", u"cache.gets", u"cache.size",
                            u"cache.evictions", u"diwan.operation", u"diwan.operation.percentile",
                            u"diwan.service.retries", u"process.uptime", u"resilience4j.circuitbreaker.state"}));
    EXPECT_EQ(measured("diwan.operation?tag=operation:donations.add&tag=outcome:success"), 1);
    EXPECT_EQ(measured("resilience4j.circuitbreaker.state?tag=name:gateway,state:closed"), 1);
}

TEST_F(EndpointsTest, MetersThatMatchAreSummedAndTheirLargestMaxIsTaken)
{
    Runtime& runtime = services().runtime;
    runtime.cpu.blockingRun("test", takeTime(&clock, 2s));
    runtime.batch.blockingRun("test", takeTime(&clock, 3s));
    ASSERT_TRUE(eventually([this] { return measured("executor?tag=executor:batch") == 1; }));

    EXPECT_EQ(measured("executor?tag=executor:cpu", 1), 2);
    EXPECT_EQ(measured("executor", 1), 5);
    EXPECT_NEAR(measured("executor", 2), 3, 0.1);
    EXPECT_NEAR(measured("executor.percentile?tag=executor:cpu&tag=phi:0.95"), 2, 0.1);
    const QJsonValue all = get("/actuator/metrics/executor").json();
    EXPECT_EQ(all["baseUnit"], "seconds");
    EXPECT_EQ(all["measurements"][2]["statistic"], "MAX");
    EXPECT_THAT(textsOf(all["availableTags"][0]["values"]),
                ElementsAre(u"batch", u"cpu", u"database", u"externalApi", u"io"));
    EXPECT_EQ(get("/actuator/metrics/executor?tag=executor:cpu").json()["availableTags"], QJsonArray());
}

TEST_F(EndpointsTest, ATimerForgetsItsLongestAfterTwoMinutesAndKeepsItsTotal)
{
    services().runtime.cpu.blockingRun("test", takeTime(&clock, 2s));
    ASSERT_TRUE(eventually([this] { return measured("executor?tag=executor:cpu", 2) > 0; }));
    clock.advance(2min);
    EXPECT_EQ(measured("executor?tag=executor:cpu", 2), 0);
    EXPECT_EQ(measured("executor?tag=executor:cpu", 1), 2);
}

TEST_F(EndpointsTest, ATagWithNoColonIs400AndNoMatchIs404)
{
    EXPECT_EQ(get("/actuator/metrics/executor.active?tag=cpu").status, 400);
    EXPECT_EQ(get("/actuator/metrics/executor.active?tag=executor:gpu").status, 404);
    EXPECT_EQ(get("/actuator/metrics/executor.active?tag=pool:").status, 404);
    EXPECT_EQ(get("/actuator/metrics/executor.busy").status, 404);
    EXPECT_EQ(get("/actuator/metrics/executor.active?tag=executor%3Acpu").status, 200);
}

TEST_F(EndpointsTest, NoReplyShowsADonorAnAmountOrTheToken)
{
    giveByCard();
    for (const QByteArray& path : guardedPaths + QList<QByteArray>{"/actuator/health"}) {
        EXPECT_THAT(get(path).body,
                    AllOf(Not(mentions("Amina")), Not(mentions("7351.29")), Not(mentions(token.data()))))
            << path.data();
    }
}

TEST_F(EndpointsTest, TheyAnswerWhileEveryThreadIsStuckAndEveryQueueHasWork)
{
    int threads = 0;
    for (Executor* executor : services().runtime.executors()) {
        executor->resize({executor->options().threads.core, executor->options().threads.core});
        for (int task = 0; task < executor->options().threads.max + 3; ++task)
            executor->spawn("test.stuck", waitAt(&gate), {}, CallContext::begin());
        threads += executor->options().threads.max;
    }
    ASSERT_TRUE(gate.isReachedBy(threads - 2)); // Two are the writers of the book and of the sandbox's gateway.

    for (const QByteArray& path : guardedPaths + QList<QByteArray>{"/actuator/health"})
        EXPECT_EQ(get(path).status, 200) << path.data();
    EXPECT_EQ(measured("executor.queued?tag=executor:cpu"), 3);
    EXPECT_EQ(measured("executor.active?tag=executor:cpu"), measured("executor.pool.max?tag=executor:cpu"));
}

TEST_F(EndpointsTest, AThreadDumpComesAsJsonOrAsTextInTheShapeOfAJvms)
{
    services().runtime.cpu.spawn("test.stuck", waitAt(&gate), {}, CallContext::begin());
    ASSERT_TRUE(gate.isReachedBy(1));
    const QJsonArray threads = get("/actuator/threaddump").json()["threads"].toArray();
    const auto stuck = std::find_if(threads.begin(), threads.end(),
                                    [](const QJsonValue& thread) { return thread["task"] == "test.stuck"; });
    ASSERT_NE(stuck, threads.end());
    const QJsonValue thread = *stuck;
    EXPECT_THAT(thread["threadState"].toString(), testing::AnyOf(u"RUNNABLE", u"BLOCKED"));
    EXPECT_THAT(get("/actuator/threaddump", "Accept: text/plain\r\n").body,
                mentions(QString("\n\"%1\" - Thread t@%2\n")
                             .arg(thread["threadName"].toString())
                             .arg(thread["threadId"].toInteger())
                             .toStdString()));
}

TEST(PrometheusTextTest, ALabelsValueStaysText)
{
    const Meter meter{{MeterFamily::Type::Counter, "cache.gets", {}, "Lookups"}, {{"cache", "a\"}\n\\"}}, 1e10};
    EXPECT_EQ(QString::fromUtf8(prometheusText({meter})),
              "# HELP cache_gets_total Lookups\n# TYPE cache_gets_total counter\n"
              R"(cache_gets_total{cache="a\"}\n\\"} 10000000000)"
              "\n");
}

} // namespace
} // namespace diwan
