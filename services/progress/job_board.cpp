#include "services/progress/job_board.h"

#include <QLoggingCategory>

#include <cmath>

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
                             << entry.counted.first << "of" << entry.counted.second << "in" << took.count()
                             << "ms - trace" << entry.context.trace();
}

void JobBoard::Job::setRecord(qint64 record)
{
    const std::scoped_lock lock(m_board.m_mutex);
    m_board.m_jobs.at(m_id).status.record = record;
}

void JobBoard::Job::beginStage(const QString& stage, qint64 total, qint64 done)
{
    const std::scoped_lock lock(m_board.m_mutex);
    Entry& entry = m_board.m_jobs.at(m_id);
    entry.status.stage = stage;
    entry.status.done = entry.doneBefore = done;
    entry.status.total = total;
    if (total > 0)
        entry.counted = {done, total};
    entry.stageBegan = m_board.m_clock.now();
}

void JobBoard::Job::advance(qint64 count)
{
    const std::scoped_lock lock(m_board.m_mutex);
    Entry& entry = m_board.m_jobs.at(m_id);
    entry.status.done += count;
    entry.counted = {entry.status.done, entry.status.total};
}

JobStatus JobBoard::Job::status() const
{
    const std::scoped_lock lock(m_board.m_mutex);
    return m_board.statusOf(m_board.m_jobs.at(m_id));
}

JobStatus JobBoard::statusOf(const Entry& entry) const
{
    JobStatus job = entry.status;
    job.isCancelling = entry.context.stopRequested();
    const qint64 doneNow = job.done - entry.doneBefore;
    const Duration took = m_clock.now() - entry.stageBegan;
    if (took > Duration::zero())
        job.perSecond = std::llround(double(doneNow) / std::chrono::duration<double>(took).count());
    if (doneNow > 0 && job.total >= job.done)
        job.timeLeft = took / doneNow * (job.total - job.done);
    return job;
}

std::vector<JobStatus> JobBoard::running() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<JobStatus> jobs;
    jobs.reserve(m_jobs.size());
    for (const auto& [id, entry] : m_jobs)
        jobs.push_back(statusOf(entry));
    return jobs;
}

void JobBoard::cancelRecord(qint64 record) const
{
    for (const JobStatus& job : running()) {
        if (job.record == record)
            cancel(job.id);
    }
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
