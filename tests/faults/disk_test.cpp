#include "services/backups/backup_service.h"
#include "tests/faults/fault_fixture.h"
#include "tests/faults/faulty_disk.h"

namespace diwan {
namespace {

/// Which operations of a path are failed: every `stride`th, from a seeded start.
struct Sweep {
    DiskFault fault;
    DiskOperation operation;
    int stride = 1;

    [[nodiscard]] bool endsTheProcess() const
    {
        return fault == DiskFault::LastingError || fault == DiskFault::PowerCut;
    }
    [[nodiscard]] std::string at(int number) const
    {
        return (operation == DiskOperation::Sync ? "Sync " : "Write ") + std::to_string(number);
    }
};

class DiskTest : public FaultTest {
protected:
    void TearDown() override
    {
        EXPECT_GT(strikes, 0);
        printFigures(QString("%1 faults struck, and %2 left the caller unsure").arg(strikes).arg(doubts));
    }

    /// False if the step ran to its end before the fault was due.
    bool failOnce(OpenBook& book, Tally& tally, Place place, const Sweep& sweep, int number)
    {
        SCOPED_TRACE(sweep.at(number) + " of " + tally.stepAt(place).describe().toStdString());
        disk.arm(sweep.fault, sweep.operation, number);
        const bool isDone = tally.attempt(book, place);
        const bool hasStruck = disk.hasStruck();
        EXPECT_TRUE(isDone || hasStruck) << tally.entryAt(place).lastWords.toStdString();
        // Power may also fail just after the answer.
        if (!hasStruck && sweep.fault != DiskFault::PowerCut) {
            disk.mend(random);
            return false;
        }
        if (sweep.endsTheProcess()) {
            disk.strikeNow();
            book.close();
        }
        disk.mend(random);
        if (sweep.endsTheProcess())
            book.open();
        ++strikes;
        doubts += tally.entryAt(place).expected == Tally::Expected::OnceOrNotAtAll ? 1 : 0;
        book.recover();
        EXPECT_TRUE(isSound(book, tally));
        EXPECT_TRUE(areDone(book, tally, {place}));
        return hasStruck;
    }

    /// Each pass takes the plan through a new book, and fails each step later than the pass before did.
    void failSteps(int oneStepIn, const Sweep& sweep)
    {
        const Tally untold(planFor(seed, 1));
        QMap<QString, int> numbers; // By the keys of the steps that have not yet run to their end.
        const QList<Place> places = untold.places();
        for (qsizetype index = random.bounded(oneStepIn); index < places.size(); index += oneStepIn)
            numbers[untold.stepAt(places[index]).key] = 1 + random.bounded(sweep.stride);
        const auto isOpen = [&numbers](const Step& step) { return numbers.contains(step.key); };
        while (!numbers.isEmpty()) {
            const QTemporaryDir folder;
            OpenBook book(folder.path(), clock);
            Tally tally = untold;
            for (const Place place : places) {
                const Step& step = tally.stepAt(place);
                if (!isOpen(step)) {
                    if (std::ranges::any_of(tally.plan()[place.story].mid(place.step), isOpen))
                        ASSERT_TRUE(areDone(book, tally, {place}));
                } else if (failOnce(book, tally, place, sweep, numbers[step.key])) {
                    numbers[step.key] += sweep.stride;
                } else {
                    numbers.remove(step.key);
                }
                ASSERT_FALSE(HasFailure());
            }
            ASSERT_TRUE(isSound(book, tally));
        }
    }

    /// Has `attempt` arm the disk for later and later operations, and mend it, until the fault no longer strikes.
    void failThroughout(const Sweep& sweep, const std::function<void(const std::function<void()>& arm)>& attempt)
    {
        for (int number = 1 + random.bounded(sweep.stride); !HasFailure(); number += sweep.stride) {
            SCOPED_TRACE(sweep.at(number));
            attempt([&] { disk.arm(sweep.fault, sweep.operation, number); });
            if (!disk.hasStruck())
                return;
            ++strikes;
        }
    }

    FaultyDisk disk;
    int strikes = 0;
    int doubts = 0;
};

TEST_F(DiskTest, AnErrorThatPassesLeavesEachMoneyPathWholeOrUndone)
{
    failSteps(sized(16, 8, 1), {DiskFault::PassingError, DiskOperation::Sync});
    if (isSoak())
        failSteps(1, {DiskFault::PassingError, DiskOperation::Write});
}

TEST_F(DiskTest, ADiskThatFailsForGoodNeverHasTheCallerToldThatNothingWasSavedWhenItWas)
{
    failSteps(sized(16, 1, 1), {DiskFault::LastingError, DiskOperation::Sync});
    if (isSoak())
        failSteps(1, {DiskFault::LastingError, DiskOperation::Write});
}

TEST_F(DiskTest, AFullDiskLosesNothingAndWorkGoesOnOnceThereIsRoom)
{
    failSteps(sized(8, 1, 1), {DiskFault::Full, DiskOperation::Write, sized(60, 60, 1)});
}

TEST_F(DiskTest, APowerCutLosesNothingThatWasAcknowledged)
{
    failSteps(sized(16, 8, 1), {DiskFault::PowerCut, DiskOperation::Sync});
}

TEST_F(DiskTest, AFaultWhileTheLogIsCopiedIntoTheBookLosesNothing)
{
    for (const Sweep& sweep : {Sweep{DiskFault::Full, DiskOperation::Write, sized(40, 25, 1)},
                               Sweep{DiskFault::PowerCut, DiskOperation::Write, sized(40, 25, 1)},
                               Sweep{DiskFault::PowerCut, DiskOperation::Sync}}) {
        failThroughout(sweep, [this](const std::function<void()>& arm) {
            const QTemporaryDir folder;
            OpenBook book(folder.path(), clock);
            Tally tally(planFor(seed, 1));
            ASSERT_TRUE(areDone(book, tally, tally.places().mid(0, 5)));
            arm();
            book.close();
            disk.mend(random);
            book.open();
            EXPECT_TRUE(isSound(book, tally));
        });
    }
}

TEST_F(DiskTest, ARestoreThatMeetsAFaultLeavesTheBookAsItWas)
{
    const QTemporaryDir folder;
    OpenBook book(folder.path(), clock);
    Tally tally(planFor(seed, 1));
    ASSERT_TRUE(areDone(book, tally, tally.places().mid(0, 5)));
    const QString backup = book.run(book.services().backups.backUp({})).file;
    const Tally atBackup = tally;

    for (const Sweep& sweep : {Sweep{DiskFault::Full, DiskOperation::Write, sized(150, 60, 1)},
                               Sweep{DiskFault::PowerCut, DiskOperation::Sync, sized(5, 2, 1)}}) {
        failThroughout(sweep, [&](const std::function<void()>& arm) {
            ASSERT_TRUE(areDone(book, tally, {tally.places().at(6)}));
            book.close();
            arm();
            try {
                Institution::restoreBook(book.path(), backup, {}, clock);
                tally = atBackup;
            } catch (const Error& error) {
                EXPECT_THAT(error.message(), mentions("disk"));
            }
            disk.mend(random);
            book.open();
            EXPECT_TRUE(isSound(book, tally));
        });
    }
}

} // namespace
} // namespace diwan
