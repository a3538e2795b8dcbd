#include "services/jobs/job_run.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/jobs/chunk_taker.h"
#include "services/jobs/job_records.h"
#include "services/operations/operation_chain.h"
#include "services/runtime/log.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

/// With none of the values that it quotes, which may be personal.
QString messageToKeep(const Error& error)
{
    QStringList sentences{error.summary()};
    for (Violation violation : error.violations().mid(0, 3)) {
        violation.value.clear();
        sentences += violation.describe();
    }
    return sentences.join(u' ');
}

} // namespace

JobRun::JobRun(Runtime& runtime, Book& book, JobPlan plan, JobBoard::Job& progress)
    : m_runtime(runtime)
    , m_book(book)
    , m_plan(std::move(plan))
    , m_progress(progress)
    , m_claim(book.claims().take())
{
    if (m_plan.steps.empty())
        throw std::logic_error("A job needs a step");
}

Task<JobRecord> JobRun::run()
{
    CallContext::current().throwIfStopRequested();
    co_await m_book.write([this](Transaction& tx) { begin(tx); });
    m_progress.setRecord(m_job.id.value);

    const Outcome<void> done = co_await runSteps().outcome();
    if (done.succeeded())
        co_return m_job;

    const Error error = done.wasCancelled()
                            ? Error::refused("cancelled", Text::tr("Job %1 was stopped.").arg(m_job.id.value))
                            : errorForOperator(done.error());
    const JobState state = done.wasCancelled() ? JobState::Stopped
                           : m_isAbandoned     ? JobState::Abandoned
                                               : JobState::Failed;
    // If even this cannot be written, the job shows as interrupted, and the first error is the one to report.
    const Outcome<void> noted = co_await m_book.write([&](Transaction& tx) { endEarly(tx, state, error); }).outcome();
    if (!noted.succeeded())
        qCWarning(runtimeLog).noquote() << "Job" << m_job.id.value << "was not closed:" << describeError(noted.error());
    throw Error(error);
}

void JobRun::begin(Transaction& tx)
{
    m_job = {.kind = m_plan.kind,
             .title = m_plan.title,
             .parameters = m_plan.parameters,
             .options = m_plan.options,
             .operatorName = tx.context().operatorName(),
             .started = tx.now()};
    for (const JobStep& each : m_plan.steps)
        m_job.steps += StepRecord{each.title};

    std::optional<JobRecord> earlier = findOpenJob(tx, m_book.claims(), m_plan.kind, m_plan.parameters);
    if (m_plan.resumes && (!earlier || earlier->id != m_plan.resumes)) {
        throw Error::refused(
            "job-changed",
            Text::tr("Job %1 has ended meanwhile, or would now be done in another way.").arg(m_plan.resumes.value));
    }
    if (earlier)
        takeOver(tx, std::move(*earlier));
    storeAttempt(tx, m_job, m_claim);
}

void JobRun::takeOver(Transaction& tx, JobRecord earlier)
{
    if (earlier.state == JobState::Running) {
        throw Error::refused(
            "job-running",
            Text::tr("The same work is under way as job %1. Wait for it, or stop it.").arg(earlier.id.value));
    }
    if (earlier.steps.size() != m_job.steps.size()) {
        throw Error::refused("job-changed",
                             Text::tr("Job %1 was begun by another version of Diwan. Abandon it, and start again.")
                                 .arg(earlier.id.value));
    }
    m_job.id = earlier.id;
    m_job.checkpoint = std::move(earlier.checkpoint);
    m_job.attempts = earlier.attempts + 1;
    m_job.started = earlier.started;
    m_job.steps = std::move(earlier.steps);
    for (qsizetype index = 0; index < m_job.steps.size(); ++index) {
        if (m_plan.steps[index].repeat == JobStep::Repeat::IfOptionsChange && earlier.options != m_job.options) {
            m_job.steps[index] = {m_plan.steps[index].title};
            storeCheckpoint(tx, m_job, index);
        }
    }
    auditSuccess(tx, "jobs.resume", {{"job", m_job.id.value}, {"attempt", m_job.attempts}});
}

Task<> JobRun::runSteps()
{
    if (m_plan.restore)
        m_plan.restore(m_job);
    for (m_step = 0; m_step < m_job.steps.size(); ++m_step) {
        if (step().state == JobState::Completed)
            continue;
        throwIfAskedToStop();
        const JobStep& planned = m_plan.steps[m_step];
        m_progress.beginStage(planned.title, 0);
        if (planned.shared)
            co_await runShared(&*planned.shared);
        else if (planned.work)
            co_await planned.work(this);
        co_await m_book.write([this](Transaction& tx) { endStep(tx); });
    }
}

Task<> JobRun::runShared(const SharedWork* work)
{
    m_job.steps[m_step].total = co_await work->open(this);
    showProgressOfStep();
    co_await takeSideBySide(work);
    ChunkTaker taker(m_runtime, m_book, *work, m_progress, m_job, m_step);
    while (!co_await taker.takeAllAndWait()) {
        m_isAskedToStop = taker.job().isStopping;
        throwIfAskedToStop();
        co_await m_book.read("jobs.poll", [this](const Reader& reader) { requireHeld(reader); });
    }
    m_job.steps = taker.job().steps;
}

Task<> JobRun::help(JobRecord job)
{
    m_job = std::move(job);
    m_step = std::ranges::find(m_job.steps, JobState::Running, &StepRecord::state) - m_job.steps.begin();
    if (m_job.steps.size() != std::ssize(m_plan.steps) || m_step == m_job.steps.size())
        co_return;
    const std::optional<SharedWork>& work = m_plan.steps[m_step].shared;
    if (!work)
        co_return;
    if (m_plan.restore)
        m_plan.restore(m_job);
    std::ignore = co_await work->open(this);
    showProgressOfStep();
    co_await takeSideBySide(&*work);
    ChunkTaker taker(m_runtime, m_book, *work, m_progress, m_job, m_step);
    co_await taker.takeAll();
}

// One chunk is read while another is written. More at once would only keep other writes waiting.
Task<> JobRun::takeSideBySide(const SharedWork* work)
{
    constexpr int atOnce = 3;
    constexpr int fewestChunks = 15;
    if (work->chunkSize == 0 || step().total - step().read < fewestChunks * work->chunkSize)
        co_return;
    std::deque<ChunkTaker> takers;
    Scope hands(m_runtime.batch);
    for (int count = 0; count < atOnce; ++count)
        hands.fork(m_job.kind, takers.emplace_back(m_runtime, m_book, *work, m_progress, m_job, m_step).takeAll());
    co_await hands.join();
}

// Under the plan's title: the stored one is in the language of whoever began the job.
void JobRun::showProgressOfStep()
{
    m_progress.beginStage(m_plan.steps[m_step].title, step().total, step().read);
}

void JobRun::requireHeld(const Reader& reader) const
{
    if (!holdsJob(reader, m_job.id, m_claim)) {
        throw Error::refused(
            "job-taken-over",
            Text::tr("Job %1 was taken over by another desk while this one was cut off.").arg(m_job.id.value));
    }
}

void JobRun::endStep(Transaction& tx)
{
    requireHeld(tx);
    if (const auto& write = m_plan.steps[m_step].write)
        write(tx);
    m_job.steps[m_step].state = JobState::Completed;
    checkpoint(tx);
    if (std::ranges::any_of(m_job.steps, [](const StepRecord& each) { return each.state != JobState::Completed; }))
        return tx.publish(JobChanged{m_job.id, m_job.state});

    m_job.state = JobState::Completed;
    m_job.message = m_plan.finish ? m_plan.finish(tx, m_job) : QString();
    storeEnding(tx, m_job.id, m_job.state, m_job.message);
}

void JobRun::endEarly(Transaction& tx, JobState state, const Error& error) const
{
    if (!holdsJob(tx, m_job.id, m_claim))
        return;
    // A request that came through the book has its entry already. Ctrl+C and the status bar have none.
    if (state == JobState::Stopped && !isAskedToStop(tx, m_job.id))
        auditSuccess(tx, "jobs.stop", {{"job", m_job.id.value}});
    storeEnding(tx, m_job.id, state, state == JobState::Stopped ? QString() : messageToKeep(error));
}

void JobRun::checkpoint(Transaction& tx, const QList<SkippedRow>& skipped)
{
    tx.describeAs("job");
    m_job.checkpoint = m_plan.save ? m_plan.save() : QJsonObject();
    m_job.updated = tx.now();
    storeCheckpoint(tx, m_job, m_step, skipped);
    m_isAskedToStop = isAskedToStop(tx, m_job.id);
}

void JobRun::throwIfAskedToStop() const
{
    if (m_isAskedToStop || CallContext::current().stopRequested())
        throw Cancelled();
}

Task<> JobRun::stopIfAsked()
{
    m_isAskedToStop =
        co_await m_book.read("jobs.poll", [this](const Reader& reader) { return isAskedToStop(reader, m_job.id); });
    throwIfAskedToStop();
}

void JobRun::abandon(const Error& error)
{
    m_isAbandoned = true;
    throw Error(error);
}

Task<> JobRun::runChunks(qint64 total, std::function<Task<bool>()> chunk)
{
    m_job.steps[m_step].total = total;
    showProgressOfStep();
    for (bool hasMore = true; hasMore;) {
        // With nothing left to read, stopping would only leave a job to resume.
        if (total == 0 || step().read != total)
            throwIfAskedToStop();
        const QString name = QString("%1 chunk %2/%3").arg(m_job.kind).arg(step().read).arg(total);
        hasMore = co_await m_runtime.batch.run(name, chunk(), CallContext::current().detached());
    }
}

Task<> JobRun::commitChunk(qint64 read, qint64 position, Skips* skips, std::function<qint64(Transaction&)> write)
{
    const auto writeWithCheckpoint = [&](Transaction& tx) {
        requireHeld(tx);
        const qint64 written = write(tx);
        if (skips->faults > 0 && m_job.sum(&StepRecord::faults) + skips->faults > m_plan.skipLimit) {
            throw Error::refused("skip-limit",
                                 Text::tr("More rows are bad than the skip limit of %1 allows.").arg(m_plan.skipLimit));
        }
        StepRecord& counts = m_job.steps[m_step];
        counts.position = position;
        counts.read += read;
        counts.written += written;
        counts.skipped += skips->rows.size();
        counts.faults += skips->faults;
        m_progress.advance(read);
        counts.perSecond = m_progress.status().perSecond;
        std::ranges::sort(skips->rows, {}, &SkippedRow::row);
        checkpoint(tx, skips->rows);
    };
    co_await m_book.write(writeWithCheckpoint, WriteSize::Chunk);
}

} // namespace diwan
