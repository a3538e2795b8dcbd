#include "services/monitoring/alerts/alert_board.h"
#include "tests/support/fake_clock.h"
#include "tests/support/printers.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class AlertBoardTest : public testing::Test {
protected:
    static Finding finding(AlertKind kind, qint64 size = 0)
    {
        return {
            .trouble = {kind, "gateway"}, .message = QString("%1 since %2.").arg(size).arg(sinceMark), .size = size};
    }

    /// One round a second, each with these findings.
    void see(const QList<Finding>& findings, int seconds = 1)
    {
        for (int round = 0; round < seconds; ++round) {
            clock.advance(1s);
            const AlertBoard::Changes changes = board.update(findings, clock.now(), clock.wallTime());
            raised += changes.raised;
            cleared += changes.cleared;
        }
    }

    FakeClock clock;
    AlertBoard board;
    Finding slow = finding(AlertKind::SlowService);
    QList<Alert> raised;
    QList<Alert> cleared;
};

TEST_F(AlertBoardTest, TroubleThatIsGoneByTheNextRoundRaisesNothing)
{
    for (int blip = 0; blip < 20; ++blip) {
        see({slow});
        see({});
    }
    EXPECT_TRUE(raised.isEmpty());
}

TEST_F(AlertBoardTest, TroubleThatComesAndGoesIsOneAlertUntilItStaysAway)
{
    for (int wave = 0; wave < 20; ++wave) {
        see({slow}, 2);
        see({}, 7);
    }
    ASSERT_EQ(raised.size(), 1);
    EXPECT_TRUE(cleared.isEmpty());
    EXPECT_TRUE(board.active().first().isPassing);

    see({});
    ASSERT_EQ(cleared.size(), 1);
    EXPECT_EQ(cleared[0].key, raised[0].key);
    EXPECT_EQ(cleared[0].clearedAt, clock.wallTime());
    EXPECT_TRUE(board.active().isEmpty());
}

TEST_F(AlertBoardTest, TroubleThatKeepsReturningIsHeldUntilItHasBeenAwayForTwoMinutes)
{
    for (int wave = 0; wave < 30; ++wave) {
        see({slow}, 2);
        see({}, 30);
    }
    EXPECT_EQ(raised.size(), 4);
    see({}, 89);
    EXPECT_EQ(cleared.size(), 3);
    see({});
    EXPECT_EQ(cleared.size(), 4);

    see({}, 600);
    see({slow}, 2);
    see({}, 8);
    EXPECT_EQ(cleared.size(), 5);
}

TEST_F(AlertBoardTest, AnAlertSaysWhenItBeganFollowsItsFiguresAndKeepsItsWorst)
{
    slow.age = 5min;
    see({slow});
    see({finding(AlertKind::SlowService, 412)}, 120);
    see({finding(AlertKind::SlowService, 3)});
    EXPECT_EQ(board.active().value(0).message, "3 since 11:55.");
    see({}, 8);
    EXPECT_EQ(cleared.value(0).message, "412 since 11:55.");
}

TEST_F(AlertBoardTest, ACauseTakesThePlaceOfItsEffect)
{
    Finding down = finding(AlertKind::OpenBreaker);
    down.explains = {slow.trouble};
    see({slow}, 2);
    see({slow, down}, 30);
    EXPECT_EQ(raised.size(), 2);
    EXPECT_EQ(board.raised(), QList{down.trouble});
}

TEST_F(AlertBoardTest, TheGravestComesFirstAndThenTheNewest)
{
    Finding stalled = finding(AlertKind::StalledPool);
    stalled.severity = Severity::Critical;
    const Finding price = finding(AlertKind::StalePrice);
    see({price}, 2);
    see({price, stalled}, 2);
    see({price, stalled, slow}, 2);
    const QList<Alert> active = board.active();
    ASSERT_EQ(active.size(), 3);
    EXPECT_EQ(active[0].kind, AlertKind::StalledPool);
    EXPECT_EQ(active[1].kind, AlertKind::SlowService);
}

} // namespace
} // namespace diwan
