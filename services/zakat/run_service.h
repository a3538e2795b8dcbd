// Starts zakat runs, each of which assesses every account, and reviews and decides them. Thread-safe.
#pragma once

#include "services/jobs/jobs.h"
#include "services/operations/operation_chain.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/run_decision.h"
#include "services/zakat/run_review.h"

namespace diwan {

struct RunResults {
    ZakatRun run;
    Page<ListedResult> page;
};

/// Where a run's id is not given, it is the latest that finished.
class RunService {
public:
    RunService(Runtime& runtime, Book& book, OperationChain& chain, Jobs& jobs, NisabCache& nisab);

    void configure(int accountsInChunk, int largestPriceMovePercent);

    /// `policy` is as PolicyShelf::choose() takes it. An unfinished run of the same date and policy goes on, with the
    /// view that it began with.
    Task<ZakatRun> run(QString date, QString policy = {});
    Task<ZakatRun> approve(RunId run, IfOutdated ifOutdated = IfOutdated::Refuse);
    Task<ZakatRun> discard(RunId run);

    Task<Page<ZakatRun>> runs(PageRequest page);
    Task<std::optional<ZakatRun>> latest(); ///< Of those that finished, and were not discarded.
    Task<ZakatRun> find(RunId run);
    Task<RunResults> results(RunId run, ResultFilter filter, PageRequest page);
    Task<RunReview> review(RunId run);

private:
    Task<ZakatRun> runUnder(QString policy, QDate day);
    Task<ZakatRun> runJob(QDate day, NamedPolicy policy, JobId resumes);
    Task<> help(JobRecord job);
    Task<ZakatRun> decide(Operation operation, RunId run, std::function<void(Transaction&, const ZakatRun&)> record);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Jobs& m_jobs;
    NisabCache& m_nisab;
    std::atomic<int> m_accountsInChunk = 1;
    std::atomic<int> m_largestMovePercent = 0;
};

} // namespace diwan
