// The history of jobs, and stopping and resuming them. Thread-safe.
#pragma once

#include "services/jobs/job_records.h"
#include "services/jobs/jobs.h"

namespace diwan {

class JobService {
public:
    JobService(OperationChain& chain, Book& book, Jobs& jobs);

    Task<Page<JobRecord>> list(JobFilter filter, PageRequest page);
    Task<JobRecord> find(JobId id);
    /// In the order in which they were skipped. The first 10,000 of a job are kept.
    Task<Page<SkippedRow>> skippedRows(JobId id, PageRequest page);

    /// Asks a job, in whichever process, to stop after the chunk in hand. It does not wait for that.
    Task<JobRecord> stop(JobId id);
    /// Runs the rest of the job.
    Task<JobRecord> resume(JobId id);
    /// Closes an unfinished job for good. What it has written stays.
    Task<JobRecord> abandon(JobId id);

private:
    Task<JobRecord> runRest(JobId id);

    OperationChain& m_chain;
    Book& m_book;
    Jobs& m_jobs;
};

} // namespace diwan
