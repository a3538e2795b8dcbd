#include "tests/faults/fault_fixture.h"
#include "tests/faults/fickle_gateway.h"

namespace diwan {
namespace {

using Fate = FickleGateway::Fate;

const QList<Fate> everyFate{Fate::Answers,    Fate::Answers,     Fate::LosesRequest,
                            Fate::LosesReply, Fate::HangsBefore, Fate::HangsAfter};

/// Either side of a midnight and of a year's end, and more than a key's lifetime apart. The last is the latest.
const QList<QDateTime> momentsToJumpTo{
    {{2026, 5, 2}, {9, 0}},         {{2026, 6, 15}, {23, 59, 59}}, {{2026, 6, 16}, {0, 0, 1}}, {{2026, 6, 17}, {1, 0}},
    {{2026, 12, 31}, {23, 59, 59}}, {{2027, 1, 1}, {0, 0, 1}},     {{2029, 3, 1}, {12, 0}}};

class GatewayAndClockTest : public FaultTest {
protected:
    void TearDown() override
    {
        printFigures(QString("%1 lost requests and replies, %2 time-outs, %3 jumps, %4 attempts not acknowledged")
                         .arg(gateway.losses())
                         .arg(gateway.hangs())
                         .arg(jumps.load())
                         .arg(unacknowledged.load()));
    }

    /// Several tellers work at once, and try each step a few times.
    void workInTrouble(const OpenBook& book, Tally& tally, const std::function<void()>& beforeEachAttempt)
    {
        inParallel(tally.plan(), tally.nextSteps(), [&](Place place) {
            for (int attempt = 0; attempt < 4; ++attempt) {
                beforeEachAttempt();
                if (tally.attempt(book, place))
                    return true;
                ++unacknowledged;
                clock.skip(
                    std::chrono::minutes(1)); // An open breaker would spare the gateway for the rest of the round.
            }
            return false;
        });
    }

    void judgeInCalm(OpenBook& book, Tally& tally)
    {
        gateway.setFates({Fate::Answers});
        gateway.forgetKeys();
        book.close(); // A new process has a closed breaker.
        book.open();
        book.recover();
        ASSERT_TRUE(isSound(book, tally, gateway.centsHeld() - heldBefore)) << "after the trouble";
        // What was refused while the clock was behind the book is taken once it is not.
        clock.jumpTo(momentsToJumpTo.last());
        QList<Place> places = tally.places();
        // Saving a card takes no key, and is rightly refused once the contract is settled.
        places.removeIf([&tally](Place place) {
            return tally.stepAt(place).act == Act::SaveCard && tally.entryAt(place).expected == Tally::Expected::Once;
        });
        ASSERT_TRUE(areDone(book, tally, places));
        ASSERT_TRUE(isSound(book, tally, gateway.centsHeld() - heldBefore)) << "after the repeats";
    }

    void runRounds(const std::function<void()>& beforeEachAttempt)
    {
        for (int round = 0; round < sized(1, 1, 100) && !HasFailure(); ++round) {
            SCOPED_TRACE("Round " + std::to_string(round));
            clock.jumpTo(momentsToJumpTo.first());
            const QTemporaryDir folder;
            OpenBook book(folder.path(), clock, &gateway);
            Tally tally(planFor(random.generate(), sized(1, 2, 3)));
            heldBefore = gateway.centsHeld();
            gateway.setFates(everyFate);
            workInTrouble(book, tally, beforeEachAttempt);
            judgeInCalm(book, tally);
        }
    }

    void jump()
    {
        const std::scoped_lock lock(mutex);
        clock.jumpTo(momentsToJumpTo.at(random.bounded(int(momentsToJumpTo.size()))));
        ++jumps;
    }

    FickleGateway gateway{clock, seed};
    qint64 heldBefore = 0;
    std::mutex mutex;
    std::atomic<int> jumps = 0;
    std::atomic<int> unacknowledged = 0;
};

TEST_F(GatewayAndClockTest, TimeOutsAndLostRepliesLeaveTheGatewayAndTheBookEqual)
{
    runRounds([] {});
}

TEST_F(GatewayAndClockTest, AClockThatJumpsBothWaysInTheMidstOfCallsDoublesNothing)
{
    runRounds([this] { jump(); });
}

TEST_F(GatewayAndClockTest, AChargeWhoseReplyIsLostIsNotMadeAgainOnceTheGatewayHasForgottenItsKey)
{
    const QTemporaryDir folder;
    OpenBook book(folder.path(), clock, &gateway);
    Tally tally({{{.cents = 500, .method = "card", .key = "lost"}}, {{.cents = 700, .method = "card", .key = "late"}}});
    gateway.setFates({Fate::LosesReply});
    EXPECT_FALSE(tally.attempt(book, {0, 0}));
    gateway.setFates({Fate::HangsAfter});
    EXPECT_FALSE(tally.attempt(book, {1, 0}));
    EXPECT_EQ(gateway.centsHeld(), 1'200);

    gateway.setFates({Fate::Answers});
    clock.jumpTo(clock.wallTime().addDays(2));
    gateway.forgetKeys();
    EXPECT_TRUE(areDone(book, tally, tally.places()));
    EXPECT_TRUE(isSound(book, tally, gateway.centsHeld()));
}

} // namespace
} // namespace diwan
