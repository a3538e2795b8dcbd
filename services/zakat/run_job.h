// A zakat run as a job: it fixes its view of the book, and then assesses the holders in chunks, which workers can
// share, each calculated on `cpu`. It is used by one task at a time.
#pragma once

#include "services/jobs/job_run.h"
#include "services/operations/operation_chain.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/result_records.h"

namespace diwan {

class RunJob {
public:
    static const Operation operation;

    RunJob(Executor& cpu, Book& book, NisabCache& nisab, QDate day, NamedPolicy policy, int accountsInChunk);

    /// It refers to this.
    [[nodiscard]] JobPlan plan(JobId resumes);
    [[nodiscard]] const ZakatRun& result() const { return m_result; } ///< Once the job is complete.

private:
    using TotalsByCurrency = std::map<Currency, CurrencyTotal>;

    struct Assessed {
        std::vector<Values> results;
        TotalsByCurrency totals;
        std::map<MissingPrice, QString> missing;

        void add(RunId run, const Holding& holding, const AssessmentBasis& basis);
    };

    Task<> fixView();
    Task<> loadBasis();
    void start(Transaction& tx);
    Task<qint64> open(JobRun* job);
    Task<ChunkResult> assess(ChunkSpan span);
    QString finish(Transaction& tx, const JobRecord& job);
    [[nodiscard]] QJsonObject save() const;
    void restore(const JobRecord& job);

    Executor& m_cpu;
    Book& m_book;
    NisabCache& m_nisab;
    NamedPolicy m_policy;
    int m_accountsInChunk;
    AssessmentBasis m_basis;
    JobId m_job;
    JobRun* m_attempt = nullptr;
    bool m_isResumed = false;
    ZakatRun m_result;

    // These are the checkpoint.
    RunId m_run;
    BookView m_view;
    PartyId m_lastHolder;
    qint64 m_accounts = 0;
};

} // namespace diwan
