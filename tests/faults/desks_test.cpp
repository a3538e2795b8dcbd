#include "tests/faults/fault_fixture.h"
#include "tests/faults/worker_words.h"
#include "tests/support/test_server.h"
#include <QDeadlineTimer>

namespace diwan {
namespace {

constexpr int desksAtWork = 4;

class SharedBookFaultTest : public FaultTest {
protected:
    /// It takes every fourth story from its own number on, and repeats each step until it is done.
    void startDesk(int number, const Tally& tally)
    {
        QStringList arguments{folder.path(), QString::number(planSeed), QString::number(copies)};
        const QList<qsizetype> next = tally.nextSteps();
        for (qsizetype story = 0; story < next.size(); ++story)
            arguments += QString::number(story % desksAtWork == number ? next[story] : tally.plan()[story].size());
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DIWAN_SHARED_BOOK", address);
        heard.at(number) = {};
        QProcess& desk = desks.at(number);
        desk.setProcessEnvironment(environment);
        desk.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        desk.start(DIWAN_WORKER_PATH, arguments);
    }

    [[nodiscard]] bool listenUntil(Tally& tally, const std::function<bool()>& condition)
    {
        const QDeadlineTimer giveUp(std::chrono::minutes(4));
        while (!condition()) {
            for (int number = 0; number < desksAtWork; ++number) {
                QProcess& desk = desks.at(number);
                desk.waitForReadyRead(1);
                heard.at(number).hear(desk, tally);
                if (giveUp.hasExpired() || desk.state() == QProcess::NotRunning)
                    return false;
            }
        }
        return true;
    }

    const int copies = sized(4, 12, 200);
    const quint32 planSeed = random.generate();
    QTemporaryDir folder;
    TestServer server{"fsync=on"};
    QString address = server.newDatabase();
    std::array<QProcess, desksAtWork> desks;
    std::array<WorkerWords, desksAtWork> heard;
};

TEST_F(SharedBookFaultTest, FourDesksLoseNothingAndDoubleNothingThoughOneIsKilledAndTheServerCrashes)
{
    OpenBook(folder.path(), clock, nullptr, address).close();
    Tally tally(planFor(planSeed, copies));
    const auto hasDone = [&tally](int percent) {
        return [&tally, percent] {
            return tally.placesThatAre(Tally::Expected::Once).size() * 100 >= tally.places().size() * percent;
        };
    };
    for (int number = 0; number < desksAtWork; ++number)
        startDesk(number, tally);

    ASSERT_TRUE(listenUntil(tally, hasDone(random.bounded(15, 30))));
    const auto inFlight = [](const WorkerWords& words) { return words.inFlight.size(); };
    const auto victim = int(std::ranges::max_element(heard, {}, inFlight) - heard.begin());
    desks.at(victim).kill();
    desks.at(victim).waitForFinished(-1);
    heard.at(victim).hear(desks.at(victim), tally);
    printFigures(QString("%1 calls cut off by the kill").arg(inFlight(heard.at(victim))));
    startDesk(victim, tally);

    const auto areAllOpen = [this] { return std::ranges::all_of(heard, &WorkerWords::hasOpened); };
    const auto isHalfWay = hasDone(random.bounded(40, 60));
    ASSERT_TRUE(listenUntil(tally, [&] { return areAllOpen() && isHalfWay(); }));
    server.crash();
    server.resume();
    ASSERT_TRUE(listenUntil(tally, hasDone(100)));

    qsizetype repeated = 0;
    for (int number = 0; number < desksAtWork; ++number) {
        repeated += heard.at(number).failures.size();
        desks.at(number).closeWriteChannel();
        EXPECT_TRUE(desks.at(number).waitForFinished(120'000) && desks.at(number).exitCode() == 0);
    }
    printFigures(QString("%1 steps, %2 failed answers that were repeated").arg(tally.places().size()).arg(repeated));
    OpenBook book(folder.path(), clock, nullptr, address);
    book.recover();
    EXPECT_TRUE(isSound(book, tally));
}

} // namespace
} // namespace diwan
