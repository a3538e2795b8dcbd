#include "services/monitoring/actuator/request_gate.h"
#include "tests/services/monitoring/actuator/endpoints_fixture.h"

#include <list>

namespace diwan {
namespace {

using RequestGateTest = EndpointsTest;

const QByteArray healthHead = "GET /actuator/health HTTP/1.1\r\nHost: localhost\r\n";

// The server has a minute's patience here, so each of these is refused without waiting for the rest.
TEST_F(RequestGateTest, AMalformedOrOversizedRequestIsRefusedAtOnce)
{
    const QByteArray megabyte(1'000'000, 'a');
    const QList<std::pair<QByteArray, int>> requests{
        {"hello\r\n", 400},
        {QByteArray("\x16\x03\x01\x02\x00", 5), 400},
        {"GET /actuator/health HTTP/1.1\nHost: localhost\n\n", 400},
        {"GET /actuator/health HTTP/2.0\r\n", 400},
        {"GET //localhost/actuator HTTP/1.1\r\n", 400},
        {"GET /actuator/health HTTP/1.1\r\n\r\n", 400},
        {healthHead + "Host: localhost\r\n\r\n", 400},
        {healthHead + "No colon\r\n\r\n", 400},
        {healthHead + "Connection: Upgrade\r\nUpgrade: websocket\r\n\r\n", 400},
        {"POST /actuator/health HTTP/1.1\r\n", 405},
        {healthHead + "Content-Length: 99999999999\r\n\r\n", 413},
        {healthHead + "Transfer-Encoding: chunked\r\n\r\n", 413},
        {"GET /" + megabyte, 414},
        {healthHead + "Cookie: " + megabyte, 431},
        {healthHead + QByteArray("A: b\r\n").repeated(100) + "\r\n", 431}};
    std::list<Client> clients;
    for (const auto& request : requests)
        clients.emplace_back(port).send(request.first);
    for (auto client = clients.begin(); const auto& [request, status] : requests)
        EXPECT_EQ(client++->answer().status, status) << request.left(80).data();
    EXPECT_EQ(httpGet(port, "/actuator/health").status, 200);
}

TEST_F(RequestGateTest, APathThatIsNoUrlIsRefusedLikeAnyOther)
{
    for (const char* path : {"/%zz", "/actuator/%00", "/[", "/actuator/metrics/%ff%fe?tag=%", "/a:b", "/../.."})
        EXPECT_THAT(get(path).status, testing::AnyOf(400, 404)) << path;
}

TEST_F(RequestGateTest, OnlyALoopbackNameIsAnswered)
{
    const auto statusFor = [this](const QByteArray& host) {
        return Client(port).send("GET /actuator/health HTTP/1.1\r\nHost: " + host + "\r\n\r\n").answer().status;
    };
    EXPECT_EQ(statusFor("127.0.0.1:9090"), 200);
    EXPECT_EQ(statusFor("[::1]:9090"), 200);
    EXPECT_EQ(statusFor("LocalHost"), 200);
    EXPECT_EQ(statusFor("localhost.example"), 403);
    EXPECT_EQ(statusFor("127.0.0.1@example"), 403);
}

TEST_F(RequestGateTest, ARequestMayComeInPiecesAndOnlyTheFirstOnAConnectionIsAnswered)
{
    Client client(port);
    client.send(healthHead.left(9));
    EXPECT_EQ(httpGet(port, "/actuator/health").status, 200);
    client.send(healthHead.mid(9) + "\r\nGET /actuator/health HTTP/1.1\r\nHost: elsewhere.example\r\n\r\n");
    EXPECT_EQ(client.answer().body, R"({"status":"UP"})");
}

TEST_F(RequestGateTest, HeadGetsTheStatusAndNoBody)
{
    const Answer answer = Client(port).send("HEAD" + healthHead.mid(3) + "\r\n").answer();
    EXPECT_EQ(answer.status, 200);
    EXPECT_THAT(answer.head, mentions("Content-Length: 15"));
    EXPECT_EQ(answer.body, "");
}

TEST_F(RequestGateTest, IdleConnectionsCannotShutAProbeOut)
{
    std::list<Client> idle;
    while (std::ssize(idle) < RequestGate::mostConnections + 5)
        idle.emplace_back(port);
    EXPECT_EQ(httpGet(port, "/actuator/health").status, 200);
    EXPECT_EQ(idle.front().answer().status, 0);
}

TEST_F(RequestGateTest, AClientThatNeverFinishesGets408)
{
    reopen();
    port = institution->openEndpoints({.patience = std::chrono::milliseconds(200)});
    EXPECT_EQ(Client(port).send(healthHead).answer().status, 408);
}

TEST_F(RequestGateTest, APortThatIsTakenIsNamedAndAPortIsFreedOnStopping)
{
    {
        Institution other(path, Configuration(settings), clock);
        EXPECT_THAT(refusalOf([&] { other.openEndpoints({.port = port}); }), mentions("port " + std::to_string(port)));
    }
    reopen();
    EXPECT_EQ(institution->openEndpoints({.port = port}), port);
}

} // namespace
} // namespace diwan
