// Runs restartable jobs, and keeps their history in the book. Thread-safe once its resumers are registered.
#pragma once

#include "services/jobs/job_plan.h"
#include "services/operations/operation_chain.h"
#include "services/progress/job_board.h"

namespace diwan {

class Jobs {
public:
    /// Makes again the call that began the job, with the job's id as its plan's `resumes`.
    using Resumer = std::function<Task<>(const JobRecord&)>;

    Jobs(Runtime& runtime, Book& book);

    void registerResumer(const QString& kind, Resumer resumer);
    /// For a kind with a shared step, which any computer can do. The helper gives help() the job's plan.
    void registerHelper(const QString& kind, Resumer helper);

    /// Runs the plan on `batch`. If a job of its kind and parameters was left unfinished, that one goes on; if one is
    /// running, this is refused. A caller that has begun to show progress gives its place on the board.
    Task<JobRecord> run(JobPlan plan, JobBoard::Job* progress = nullptr);
    /// Through the resumer of its kind.
    Task<JobRecord> resume(JobRecord job);

    Task<> help(JobPlan plan, JobRecord job);
    /// A worker's round, made by one task at a time: it helps with each job that has a helper, and takes over those
    /// whose process has gone. The work is done in the name of the job's operator.
    Task<> lendAHand();

    [[nodiscard]] JobBoard& board() { return m_board; }

private:
    Runtime& m_runtime;
    Book& m_book;
    JobBoard m_board;
    QHash<QString, Resumer> m_resumers;
    QHash<QString, Resumer> m_helpers;
    QHash<qint64, qint64> m_givenUp; ///< By job, the attempt in which this process failed at it.
};

} // namespace diwan
