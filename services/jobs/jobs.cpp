#include "services/jobs/jobs.h"

#include "models/errors/text.h"
#include "services/jobs/job_records.h"
#include "services/jobs/job_run.h"
#include "services/runtime/log.h"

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

void Jobs::registerHelper(const QString& kind, Resumer helper)
{
    m_helpers[kind] = std::move(helper);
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

Task<> Jobs::help(JobPlan plan, JobRecord job)
{
    JobBoard::Job progress(m_board, Text::tr("%1 (helping)").arg(job.title));
    const QString name = plan.kind;
    JobRun part(m_runtime, m_book, std::move(plan), progress);
    co_await m_runtime.batch.run(name, part.help(std::move(job)));
}

Task<> Jobs::lendAHand()
{
    // A job that brings down whoever runs it must not bring down every worker for ever.
    constexpr qint64 mostAttempts = 5;
    const QList<JobRecord> jobs = co_await m_book.read(
        "jobs.look", [this](const Reader& reader) { return jobsUnderWay(reader, m_book.claims()); });
    m_givenUp.removeIf([&jobs](QHash<qint64, qint64>::iterator each) {
        return std::ranges::find(jobs, JobId{each.key()}, &JobRecord::id) == jobs.end();
    });
    for (const JobRecord& job : jobs) {
        const bool isOrphan = job.state == JobState::Interrupted;
        const bool isOwn = std::ranges::count(m_board.running(), job.id.value, &JobStatus::record) > 0;
        if (!m_helpers.contains(job.kind) || isOwn
            || (isOrphan ? job.attempts >= mostAttempts : m_givenUp.value(job.id.value) == job.attempts))
            continue;
        const CallContext call = CallContext::current().withNewTrace(job.operatorName, &m_runtime.tracer);
        const std::stop_callback passOn(CallContext::current().stopToken(), [&call] { call.requestStop(); });
        const Resumer& work = isOrphan ? m_resumers[job.kind] : m_helpers[job.kind];
        const Outcome<void> done = co_await m_runtime.io.run(job.kind, work(job), call).outcome();
        if (!done.failed())
            continue;
        qCWarning(runtimeLog).noquote() << "Job" << job.id.value << "got no help:" << describeError(done.error());
        if (Error::from(done.error()).code() != noConnectionCode)
            m_givenUp.insert(job.id.value, job.attempts);
    }
}

} // namespace diwan
