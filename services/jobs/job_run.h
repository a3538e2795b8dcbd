// One attempt at a job, as its steps see it. It is used by one task at a time.
#pragma once

#include "models/errors/error.h"
#include "services/jobs/job_plan.h"
#include "services/progress/job_board.h"
#include "services/storage/claims.h"

namespace diwan {

class Book;
class Runtime;

/// The rows of the chunk in hand that are not to be written.
struct Skips {
    QList<SkippedRow> rows;
    qint64 faults = 0;

    /// It counts towards the job's skip limit.
    void skipBad(qint64 row, const QString& reason)
    {
        leaveOut(row, reason);
        ++faults;
    }
    /// A sound row, which is only listed.
    void leaveOut(qint64 row, const QString& reason) { rows += SkippedRow{row, reason}; }
};

class JobRun {
public:
    JobRun(Runtime& runtime, Book& book, JobPlan plan, JobBoard::Job& progress);

    /// Starts or resumes the job, and gives its record once it is complete.
    Task<JobRecord> run();
    /// Takes chunks of the shared step that another process is running, while any is free.
    Task<> help(JobRecord job);

    [[nodiscard]] const JobRecord& record() const { return m_job; }
    [[nodiscard]] const StepRecord& step() const { return m_job.steps.at(m_step); }
    [[nodiscard]] JobBoard::Job& progress() { return m_progress; }

    /// For a long task to await now and then: it throws if any process has asked the job to stop.
    Task<> stopIfAsked();
    /// Fails the job for good, where resuming it could only fail again.
    [[noreturn]] void abandon(const Error& error);

    // For chunkStep().

    /// Runs `chunk` again and again, each time as a task of its own that no stop cuts short, until it gives false.
    Task<> runChunks(qint64 total, std::function<Task<bool>()> chunk);
    /// `write` gives the number of rows written, and may add to `skips`. The checkpoint shares its transaction.
    Task<> commitChunk(qint64 read, qint64 position, Skips* skips, std::function<qint64(Transaction&)> write);

private:
    void begin(Transaction& tx);
    void takeOver(Transaction& tx, JobRecord earlier);
    Task<> runSteps();
    Task<> runShared(const SharedWork* work);
    Task<> takeSideBySide(const SharedWork* work);
    void showProgressOfStep();
    void requireHeld(const Reader& reader) const;
    void endStep(Transaction& tx);
    void endEarly(Transaction& tx, JobState state, const Error& error) const;
    void checkpoint(Transaction& tx, const QList<SkippedRow>& skipped = {});
    void throwIfAskedToStop() const;

    Runtime& m_runtime;
    Book& m_book;
    JobPlan m_plan;
    JobBoard::Job& m_progress;
    Claim m_claim;
    JobRecord m_job;
    qsizetype m_step = 0;
    bool m_isAskedToStop = false; ///< Through the book.
    bool m_isAbandoned = false;
};

} // namespace diwan
