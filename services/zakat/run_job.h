// A zakat run as a job: it fixes its balances, prices and policy, and then assesses the holders in chunks, each
// calculated on `cpu`. It is used by one task at a time.
#pragma once

#include "services/jobs/chunk_step.h"
#include "services/operations/operation_chain.h"
#include "services/zakat/run_records.h"

namespace diwan {

class RunJob {
public:
    static constexpr Operation operation{"zakat.run", Permission::Write, Audited::Yes};

    RunJob(Executor& cpu, Book& book, NisabCache& nisab, QDate day);

    /// It refers to this.
    [[nodiscard]] JobPlan plan(JobId resumes);
    [[nodiscard]] const ZakatRun& result() const { return m_result; } ///< Once the job is complete.

private:
    using Pools = std::vector<Pool>;
    using Results = std::vector<PoolResult>;

    Task<> fixBasis();
    void start(Transaction& tx);
    Task<std::optional<Chunk<Pools>>> read(qint64 position);
    Task<Results> assess(Pools pools);
    qint64 write(Transaction& tx, const Results& results);
    Task<> requireSameHolders(JobRun* job) const;
    QString finish(Transaction& tx);

    [[nodiscard]] QJsonObject save() const;
    void restore(const JobRecord& job);

    Executor& m_cpu;
    Book& m_book;
    NisabCache& m_nisab;
    ZakatPolicy m_policy;
    JobId m_job;
    bool m_isResumed = false;
    ZakatRun m_result;

    // These are the checkpoint.
    RunId m_run;
    BalanceView m_view;
    PartyId m_lastHolder;
    qint64 m_accounts = 0;
    qint64 m_checksumLeft = 0; ///< Of the accounts that are yet to be assessed, with the holders that they had.
    std::map<Currency, CurrencyTotal> m_totals;
};

} // namespace diwan
