#include "services/jobs/job_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

constexpr Operation stopJob = declared("jobs.stop");
constexpr Operation resumeJob = declared("jobs.resume");
constexpr Operation abandonJob = declared("jobs.abandon");

QJsonObject jobArguments(JobId id)
{
    return {{"job", id.value}};
}

/// `sentence` has places for the job's number and status.
void requireState(bool isRight, const JobRecord& job, const QString& sentence)
{
    if (!isRight)
        throw Error::refused("job-status", sentence.arg(QString::number(job.id.value), codeOf(job.state)));
}

} // namespace

JobService::JobService(OperationChain& chain, Book& book, Jobs& jobs)
    : m_chain(chain)
    , m_book(book)
    , m_jobs(jobs)
{
}

Task<Page<JobRecord>> JobService::list(JobFilter filter, PageRequest page)
{
    return m_chain.read(declared("jobs.list"), [this, filter, page = std::move(page)](const Reader& reader) {
        return listJobs(reader, m_book.claims(), filter, page);
    });
}

Task<JobRecord> JobService::find(JobId id)
{
    return m_chain.read(declared("jobs.show"),
                        [this, id](const Reader& reader) { return requireJob(reader, m_book.claims(), id); });
}

Task<Page<SkippedRow>> JobService::skippedRows(JobId id, PageRequest page)
{
    return m_chain.read(declared("jobs.skipped-rows"), [id, page = std::move(page)](const Reader& reader) {
        return listSkippedRows(reader, id, page);
    });
}

Task<JobRecord> JobService::stop(JobId id)
{
    const auto ask = [this, id](Transaction& tx) {
        JobRecord job = requireJob(tx, m_book.claims(), id);
        requireState(job.state == JobState::Running, job, Text::tr("Job %1 cannot be stopped: its status is %2."));
        storeStopRequest(tx, id);
        auditSuccess(tx, stopJob.name, jobArguments(id));
        tx.afterCommit([this, id] { m_jobs.board().cancelRecord(id.value); });
        job.isStopping = true;
        return job;
    };
    return m_chain.run(stopJob, jobArguments(id), m_book.write(ask));
}

Task<JobRecord> JobService::resume(JobId id)
{
    return m_chain.run(resumeJob, jobArguments(id), runRest(id));
}

Task<JobRecord> JobService::runRest(JobId id)
{
    const JobRecord job = co_await m_book.read(
        resumeJob.name, [this, id](const Reader& reader) { return requireJob(reader, m_book.claims(), id); });
    requireState(job.canResume(), job, Text::tr("Job %1 cannot be resumed: its status is %2."));
    co_return co_await m_jobs.resume(job);
}

Task<JobRecord> JobService::abandon(JobId id)
{
    const auto close = [this, id](Transaction& tx) {
        const JobRecord job = requireJob(tx, m_book.claims(), id);
        requireState(job.canResume(), job, Text::tr("Job %1 cannot be abandoned: its status is %2."));
        storeEnding(tx, id, JobState::Abandoned, job.message);
        auditSuccess(tx, abandonJob.name, jobArguments(id));
        return requireJob(tx, m_book.claims(), id);
    };
    return m_chain.run(abandonJob, jobArguments(id), m_book.write(close));
}

} // namespace diwan
