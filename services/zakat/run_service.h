// Assesses every account as one run: in chunks on `batch`, each calculated on `cpu`. Thread-safe.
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

    /// Refused before it starts if any currency has no usable price. A cancel takes effect between chunks.
    Task<ZakatRun> run(QString date);

    Task<Page<ZakatRun>> runs(PageRequest page);
    Task<std::optional<ZakatRun>> latest(); ///< Of those that finished.
    /// With no id, of the latest run that finished. Refuses one that did not.
    Task<RunResults> results(RunId run, ResultFilter filter, PageRequest page);

private:
    struct Plan;

    Task<ZakatRun> runOn(QDate day);
    Task<Plan> plan(QDate day);
    Task<> assessAll(Plan* plan, JobBoard::Job* job);
    Task<qint64> assessChunk(Plan* plan, QString name, PartyId after, PartyId upTo);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Jobs& m_jobs;
    NisabCache& m_nisab;
};

} // namespace diwan
