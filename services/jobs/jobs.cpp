#include "services/jobs/jobs.h"

#include "models/errors/text.h"
#include "services/jobs/job_records.h"
#include "services/jobs/job_run.h"

namespace diwan {

Jobs::Jobs(Runtime& runtime, Book& book)
    : m_runtime(runtime)
    , m_book(book)
    , m_board(runtime.clock)
{
}

void Jobs::registerResumer(const QString& kind, Resumer resumer)
{
    m_resumers[kind] = std::move(resumer);
}

Task<JobRecord> Jobs::run(JobPlan plan, JobBoard::Job* progress)
{
    std::optional<JobBoard::Job> ownProgress;
    if (!progress)
        progress = &ownProgress.emplace(m_board, plan.title);
    const QString name = plan.kind;
    JobRun attempt(m_runtime, m_book, std::move(plan), *progress);
    co_return co_await m_runtime.batch.run(name, attempt.run());
}

Task<JobRecord> Jobs::resume(JobRecord job)
{
    const auto resumer = m_resumers.constFind(job.kind);
    if (resumer == m_resumers.cend()) {
        throw Error::refused("job-not-resumable",
                             Text::tr("Job %1 can be resumed only by repeating its command.").arg(job.id.value));
    }
    co_await (*resumer)(job);
    // Detached: a stop that came too late must not make a finished job look cancelled.
    const auto load = [&](const Reader& reader) { return requireJob(reader, m_book.claims(), job.id); };
    co_return co_await m_runtime.io.run("jobs.show", m_book.read("jobs.show", load), CallContext::current().detached());
}

} // namespace diwan
