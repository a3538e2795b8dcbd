// Starts zakat runs, each of which assesses every account, and reads their results. Thread-safe.
#pragma once

#include "services/jobs/jobs.h"
#include "services/operations/operation_chain.h"
#include "services/zakat/run_records.h"

namespace diwan {

struct RunResults {
    ZakatRun run;
    Page<ListedResult> page;
};

class RunService {
public:
    RunService(Runtime& runtime, Book& book, OperationChain& chain, Jobs& jobs, NisabCache& nisab);

    /// Refused before it starts if any currency has no usable price. An unfinished run of the same date and policy
    /// goes on, with the balances and prices that it began with.
    Task<ZakatRun> run(QString date);

    Task<Page<ZakatRun>> runs(PageRequest page);
    Task<std::optional<ZakatRun>> latest(); ///< Of those that finished.
    /// With no id, of the latest run that finished. Refuses one that did not.
    Task<RunResults> results(RunId run, ResultFilter filter, PageRequest page);

private:
    Task<ZakatRun> runOn(QDate day, JobId resumes);
    Task<> resume(JobRecord job);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Jobs& m_jobs;
    NisabCache& m_nisab;
};

} // namespace diwan
