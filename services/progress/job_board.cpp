#include "services/progress/job_board.h"

#include <QLoggingCategory>

namespace diwan {

namespace {
Q_LOGGING_CATEGORY(jobLog, "diwan.jobs")
} // namespace

JobBoard::Job::Job(JobBoard& board, const QString& title)
    : m_board(board)
{
    const CallContext& context = CallContext::current();
    qCInfo(jobLog).noquote() << "Started:" << title << "- trace" << context.trace();
    const std::scoped_lock lock(m_board.m_mutex);
    m_id = ++m_board.m_lastId;
    const Instant now = m_board.m_clock.now();
    m_board.m_jobs.emplace(m_id, Entry{{.id = m_id, .title = title}, context, now, now});
}

JobBoard::Job::~Job()
{
    std::unique_lock lock(m_board.m_mutex);
    const Entry entry = m_board.m_jobs.extract(m_id).mapped();
    lock.unlock();
    const auto took = std::chrono::duration_cast<std::chrono::milliseconds>(m_board.m_clock.now() - entry.began);
    qCInfo(jobLog).noquote() << (std::uncaught_exceptions() > 0 ? "Stopped:" : "Finished:") << entry.status.title << "-"
                             << entry.status.done << "of" << entry.status.total << "in" << took.count() << "ms - trace"
                             << entry.context.trace();
}

void JobBoard::Job::beginStage(const QString& stage, qint64 total)
{
    const std::scoped_lock lock(m_board.m_mutex);
    Entry& entry = m_board.m_jobs.at(m_id);
    entry.status.stage = stage;
    entry.status.done = 0;
    entry.status.total = total;
    entry.stageBegan = m_board.m_clock.now();
}

void JobBoard::Job::advance(qint64 count)
{
    const std::scoped_lock lock(m_board.m_mutex);
    m_board.m_jobs.at(m_id).status.done += count;
}

std::vector<JobStatus> JobBoard::running() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<JobStatus> jobs;
    for (const auto& [id, entry] : m_jobs) {
        JobStatus& job = jobs.emplace_back(entry.status);
        job.isCancelling = entry.context.stopRequested();
        if (job.done > 0 && job.total >= job.done)
            job.timeLeft = (m_clock.now() - entry.stageBegan) / job.done * (job.total - job.done);
    }
    return jobs;
}

void JobBoard::cancel(qint64 id) const
{
    std::unique_lock lock(m_mutex);
    const auto job = m_jobs.find(id);
    if (job == m_jobs.end())
        return;
    const CallContext context = job->second.context;
    lock.unlock();
    context.requestStop();
}

} // namespace diwan
