#include "services/jobs/chunk_step.h"
#include "services/jobs/job_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

/// The book as a second process has it open.
struct OtherDesk {
    OtherDesk(const QString& path, const Clock& clock)
        : runtime(RuntimeOptions::forCores(2), clock)
        , book(path, runtime.database, clock)
    {
    }
    ~OtherDesk() { runtime.shutDown(); }
    Q_DISABLE_COPY_MOVE(OtherDesk)

    Runtime runtime;
    Book book;
    AccessControl access{book};
    OperationChain chain{runtime, book, access};
    Jobs jobs{runtime, book};
    JobService service{chain, book, jobs};
};

/// Its job notes that it has prepared, and then stores the squares of 1 to 30, ten to a chunk.
class JobsTest : public BookTest {
protected:
    using Numbers = QList<qint64>;

    void SetUp() override
    {
        std::ignore = rowsOf("CREATE TABLE square (value INTEGER)");
        desk.jobs.registerResumer("squares", [this](const JobRecord& job) {
            JobPlan again = plan(job.parameters["name"].toString());
            again.resumes = job.id;
            return withoutResult(desk.jobs.run(again));
        });
    }

    JobPlan plan(const QString& name = "first")
    {
        const auto read = [](qint64 after) {
            return taskOf([after] {
                Numbers numbers(10);
                std::iota(numbers.begin(), numbers.end(), after + 1);
                return after == 30 ? std::nullopt : std::optional(Chunk{numbers, 10, numbers.last()});
            });
        };
        const auto write = [this](Transaction& tx, const Numbers& squares, Skips&) {
            for (const qint64 square : squares)
                tx.execute("INSERT INTO square VALUES (?)", {square});
            if (squares.contains(failsToWrite))
                throw Error::failed("disk", "The disk is full.");
            return qint64(squares.size());
        };
        const ChunkWork<Numbers> squaring{[](JobRun*) { return taskOf([] { return qint64(30); }); }, read,
                                          std::bind_front(&JobsTest::square, this), write};
        const JobStep preparing{"Preparing", [this](JobRun*) { return taskOf([this] { ++preparations; }); }};
        return {.kind = "squares",
                .title = "Squares",
                .parameters = {{"name", name}},
                .skipLimit = skipLimit,
                .steps = {preparing, chunkStep("Squaring", squaring)},
                .finish = [](Transaction&, const JobRecord&) { return QString("All squared."); }};
    }

    Task<Numbers> square(Numbers numbers, Skips* skips)
    {
        if (numbers.contains(heldAt))
            gate.pass();
        Numbers squares;
        for (const qint64 number : numbers) {
            if (bad.contains(number))
                skips->skipBad(number, "Unlucky.");
            else
                squares += number * number;
        }
        co_return squares;
    }

    template <typename T>
    Started<T> startThere(Task<T> task)
    {
        const auto ended = std::make_shared<std::promise<Outcome<T>>>();
        Started<T> started{CallContext::begin("admin"), ended->get_future()};
        desk.runtime.io.start<T>("test", std::move(task), started.context,
                                 [ended](Outcome<T> outcome) { ended->set_value(std::move(outcome)); });
        return started;
    }
    JobRecord runThere(const JobPlan& job) { return startThere(desk.jobs.run(job)).take(); }

    /// Gives the job as it waits in its second chunk for the gate to open.
    Started<JobRecord> startHeld()
    {
        heldAt = 15;
        auto started = startThere(desk.jobs.run(plan()));
        EXPECT_TRUE(gate.isReachedBy(1));
        return started;
    }

    void failInSecondChunk()
    {
        failsToWrite = qint64{15} * 15;
        EXPECT_EQ(errorOf([this] { runThere(plan()); }).code(), "disk");
        failsToWrite = 0;
    }

    JobService& history() { return services().jobHistory; }
    JobRecord first() { return run(history().find({1})); }
    qint64 leftUndone() { return run(history().list(JobFilter::LeftUndone, {})).total; }
    QString stored() { return rowsOf("SELECT COUNT(*), COUNT(DISTINCT value) FROM square").first(); }
    QStringList audited(const QString& operation)
    {
        return rowsOf("SELECT outcome FROM audit_entry WHERE operation = '" + operation + "' ORDER BY id");
    }

    std::atomic<int> preparations = 0;
    qint64 heldAt = 0;
    qint64 failsToWrite = 0;
    qint64 skipLimit = 0;
    Numbers bad;
    OtherDesk desk{path, clock};
};

TEST_F(JobsTest, AJobIsStepsEachOneTaskOrReadProcessAndWriteInChunks)
{
    EXPECT_EQ(runThere(plan()).state, JobState::Completed);
    EXPECT_EQ(preparations, 1);
    EXPECT_EQ(rowsOf("SELECT SUM(value) FROM square"), QStringList{"9455"});

    const JobRecord job = first();
    EXPECT_EQ(job.state, JobState::Completed);
    EXPECT_EQ(job.message, "All squared.");
    EXPECT_EQ(job.operatorName, "admin");
    EXPECT_EQ(job.started, clock.wallTime());
    EXPECT_EQ(job.steps.at(0).title, "Preparing");
    EXPECT_EQ(job.steps.at(1).read, 30);
    EXPECT_EQ(job.steps.at(1).written, 30);
}

TEST_F(JobsTest, AChunkThatFailsTakesItsCheckpointWithIt)
{
    failInSecondChunk();
    EXPECT_EQ(stored(), "10|10");
    EXPECT_EQ(first().steps.at(1).position, 10);
    EXPECT_EQ(first().state, JobState::Failed);
    EXPECT_EQ(first().message, "The disk is full.");
}

TEST_F(JobsTest, ACheckpointThatFailsTakesItsChunkWithIt)
{
    failAt("UPDATE ON job_step", "NEW.reached = 20");
    errorOf([this] { runThere(plan()); });
    EXPECT_EQ(stored(), "10|10");
}

TEST_F(JobsTest, ARestartPassesOverFinishedStepsAndWritesNothingTwice)
{
    failInSecondChunk();
    const JobRecord job = runThere(plan());
    EXPECT_EQ(job.id, JobId{1});
    EXPECT_EQ(job.attempts, 2);
    EXPECT_EQ(first().sum(&StepRecord::written), 30);
    EXPECT_EQ(preparations, 1);
    EXPECT_EQ(stored(), "30|30");
}

TEST_F(JobsTest, AJobThatIsCompleteIsNotResumedButRunAnew)
{
    runThere(plan());
    EXPECT_THAT(errorFrom(history().resume({1})).message(), mentions("completed"));
    EXPECT_EQ(runThere(plan()).id, JobId{2});
}

TEST_F(JobsTest, ASkipLimitOfNToleratesN)
{
    skipLimit = 3;
    bad = {4, 13, 27};
    EXPECT_EQ(runThere(plan()).sum(&StepRecord::skipped), 3);
    EXPECT_EQ(stored(), "27|27");
    const Page<SkippedRow> skipped = run(history().skippedRows({1}, {}));
    ASSERT_EQ(skipped.total, 3);
    EXPECT_EQ(skipped.rows.at(1).row, 13);
    EXPECT_EQ(skipped.rows.at(1).reason, "Unlucky.");
}

TEST_F(JobsTest, OneMoreFailsTheJobAndARestartRemembersThoseBefore)
{
    skipLimit = 2;
    bad = {4, 13, 27};
    for (int attempt = 0; attempt < 2; ++attempt)
        EXPECT_EQ(errorOf([this] { runThere(plan()); }).code(), "skip-limit");
    EXPECT_EQ(stored(), "18|18");
    skipLimit = 3;
    EXPECT_EQ(runThere(plan()).sum(&StepRecord::skipped), 3);
    EXPECT_EQ(stored(), "27|27");
}

TEST_F(JobsTest, TheSameJobCannotRunTwiceAtOnceInThisProcessOrAnother)
{
    auto call = startHeld();
    heldAt = 0;
    EXPECT_THAT(refusalOf([this] { runThere(plan()); }), mentions("under way as job 1"));
    OtherDesk third(path, clock);
    EXPECT_EQ(errorOf([&] { third.runtime.io.blockingRun("test", third.jobs.run(plan())); }).code(), "job-running");
    EXPECT_THAT(errorFrom(history().resume({1})).message(), mentions("running"));
    gate.open();
    call.take();
    EXPECT_EQ(stored(), "30|30");
}

TEST_F(JobsTest, AJobWithOtherParametersRunsBesideIt)
{
    auto call = startHeld();
    heldAt = 0;
    EXPECT_EQ(runThere(plan("second")).id, JobId{2});
    EXPECT_EQ(run(history().list(JobFilter::Running, {})).total, 1);
    gate.open();
    call.take();
}

TEST_F(JobsTest, StopTakesEffectBetweenChunks)
{
    auto call = startHeld();
    call.context.requestStop();
    gate.open();
    EXPECT_EQ(errorOf([&call] { call.take(); }).code(), "cancelled");
    EXPECT_EQ(stored(), "20|20");
    EXPECT_EQ(first().state, JobState::Stopped);
    EXPECT_EQ(audited("jobs.stop"), QStringList{"success"});
}

TEST_F(JobsTest, AnotherProcessCanStopAJobAndBothStopAndResumeAreAudited)
{
    auto call = startHeld();
    EXPECT_TRUE(run(history().stop({1})).isStopping);
    gate.open();
    EXPECT_THAT(refusalOf([&call] { call.take(); }), mentions("Job 1 was stopped"));
    EXPECT_EQ(stored(), "20|20");
    EXPECT_THAT(errorFrom(history().stop({1})).message(), mentions("stopped"));

    EXPECT_EQ(startThere(desk.service.resume({1})).take().state, JobState::Completed);
    EXPECT_EQ(stored(), "30|30");
    EXPECT_EQ(audited("jobs.stop"), (QStringList{"success", "error"}));
    EXPECT_EQ(audited("jobs.resume"), QStringList{"success"});
}

TEST_F(JobsTest, AStopInTheLastChunkLetsTheJobFinish)
{
    heldAt = 25;
    auto call = startThere(desk.jobs.run(plan()));
    ASSERT_TRUE(gate.isReachedBy(1));
    run(history().stop({1}));
    gate.open();
    EXPECT_EQ(call.take().state, JobState::Completed);
}

TEST_F(JobsTest, AJobWhoseClaimHasLapsedIsInterruptedAndCanBeResumed)
{
    failInSecondChunk();
    std::ignore = rowsOf("UPDATE job SET state = 'running', claim = '99999:1'");
    EXPECT_EQ(first().state, JobState::Interrupted);
    EXPECT_EQ(first().steps.at(1).state, JobState::Interrupted);
    EXPECT_EQ(leftUndone(), 1);
    startThere(desk.service.resume({1})).take();
    EXPECT_EQ(stored(), "30|30");
    EXPECT_EQ(leftUndone(), 0);
}

TEST_F(JobsTest, AnAbandonedJobAsksForNothingAndIsNotResumed)
{
    failInSecondChunk();
    EXPECT_EQ(leftUndone(), 1);
    EXPECT_EQ(run(history().abandon({1})).state, JobState::Abandoned);
    EXPECT_EQ(leftUndone(), 0);
    EXPECT_THAT(errorFrom(history().resume({1})).message(), mentions("abandoned"));
    EXPECT_EQ(runThere(plan()).id, JobId{2});
    EXPECT_EQ(audited("jobs.abandon"), QStringList{"success"});
}

TEST_F(JobsTest, AStrangerCannotStopResumeOrAbandon)
{
    failInSecondChunk();
    for (const auto action : {&JobService::stop, &JobService::resume, &JobService::abandon})
        EXPECT_EQ(errorFrom((history().*action)({1}), "mallory").kind(), Error::Kind::Denied);
    EXPECT_EQ(errorFrom(history().find({7})).code(), "unknown-job");
}

TEST_F(JobsTest, ListenersHearOfItsStartItsStepsAndItsEnd)
{
    Recorder heard;
    const auto listening = desk.book.events().subscribe<JobChanged>(
        [&heard](const JobChanged& change) { heard.note(codeOf(change.state).toStdString()); });
    runThere(plan());
    EXPECT_THAT(heard.events(), ElementsAre("running", "running", "completed"));
}

TEST_F(JobsTest, ThePaceOfAResumedStepLeavesOutWhatWasDoneBefore)
{
    using namespace std::chrono_literals;
    const auto measure = [this] {
        JobBoard::Job job(services().jobs, "Squares");
        job.beginStage("Squaring", 1'000, 600);
        clock.advance(2s);
        job.advance(100);
        return job.status();
    };
    const JobStatus status = run(taskOf(measure));
    EXPECT_EQ(status.perSecond, 50);
    EXPECT_EQ(status.timeLeft, 6s);
}

} // namespace
} // namespace diwan
