// One process's part in a shared step: it claims a chunk, works it out and writes it, again and again. It is used by
// one task at a time.
#pragma once

#include "services/jobs/shared_work.h"
#include "services/progress/job_board.h"
#include "services/storage/claims.h"

namespace diwan {

class Book;
class Runtime;

class ChunkTaker {
public:
    ChunkTaker(Runtime& runtime, Book& book, const SharedWork& work, JobBoard::Job& progress, JobRecord job,
               qsizetype step);

    /// Until no chunk is free, or the job or the task is asked to stop.
    Task<> takeAll();
    /// The same, and then waits for those that others have in hand. True once every chunk is written; false if there
    /// is a reason to look again.
    Task<bool> takeAllAndWait();

    [[nodiscard]] const JobRecord& job() const { return m_job; } ///< As it was last read.

private:
    Task<> takeUntilFault();
    void adopt(JobRecord job);
    std::optional<ChunkSpan> take(Transaction& tx);
    Task<std::optional<ChunkSpan>> finish(ChunkSpan span);
    void write(Transaction& tx, const ChunkResult& result);

    Runtime& m_runtime;
    Book& m_book;
    const SharedWork& m_work;
    JobBoard::Job& m_progress;
    JobRecord m_job;
    qsizetype m_step;
    Claim m_claim;
    CallContext m_caller = CallContext::current();
    Instant m_lastAdvance;
    bool m_isAllGivenOut = false;
    bool m_isImpatient = false; ///< The next chunk may be taken from a process that is still there.
};

} // namespace diwan
