#include "services/jobs/chunk_taker.h"

#include "services/jobs/job_records.h"
#include "services/runtime/runtime.h"
#include "services/storage/book.h"

namespace diwan {

namespace {

constexpr std::chrono::seconds longestSilence{30};

std::optional<ChunkSpan> firstFreeChunk(const Reader& reader, const Claims& claims, JobId job, bool takesAny)
{
    for (Rows rows = reader.query("SELECT after, up_to, claim FROM job_chunk WHERE job_id = ? ORDER BY after", {job});
         rows.next();) {
        if (takesAny || !claims.isLive(reader, rows.text(2)))
            return ChunkSpan{rows.integer(0), rows.integer(1)};
    }
    return std::nullopt;
}

} // namespace

ChunkTaker::ChunkTaker(Runtime& runtime, Book& book, const SharedWork& work, JobBoard::Job& progress, JobRecord job,
                       qsizetype step)
    : m_runtime(runtime)
    , m_book(book)
    , m_work(work)
    , m_progress(progress)
    , m_job(std::move(job))
    , m_step(step)
    , m_claim(book.claims().take())
    , m_lastAdvance(runtime.clock.now())
{
}

void ChunkTaker::adopt(JobRecord job)
{
    if (const qint64 more = job.steps.at(m_step).read - m_progress.status().done; more > 0) {
        m_progress.advance(more);
        m_lastAdvance = m_runtime.clock.now();
    }
    const qint64 total = m_job.steps.at(m_step).total;
    m_job = std::move(job);
    m_job.steps[m_step].total = total;
}

std::optional<ChunkSpan> ChunkTaker::take(Transaction& tx)
{
    StepRecord& step = m_job.steps[m_step];
    const bool isOpen = m_job.state == JobState::Running && step.state == JobState::Running;
    const std::optional<qint64> end = isOpen ? m_work.cut(tx, step.position) : std::nullopt;
    m_isAllGivenOut = isOpen && !end;
    if (!isOpen || m_job.isStopping || m_caller.stopRequested())
        return std::nullopt;
    std::optional<ChunkSpan> span = firstFreeChunk(tx, m_book.claims(), m_job.id, std::exchange(m_isImpatient, false));
    if (!span) {
        if (!end)
            return std::nullopt;
        span = {std::exchange(step.position, *end), *end};
        storeCheckpoint(tx, m_job, m_step);
    }
    tx.execute("INSERT INTO job_chunk (job_id, after, up_to, claim) VALUES (?, ?, ?, ?) "
               "ON CONFLICT (job_id, after) DO UPDATE SET claim = excluded.claim",
               {m_job.id, span->after, span->upTo, *m_claim});
    return span;
}

// All that it goes by is in the book, so it can go on after a restart of the server.
Task<> ChunkTaker::takeAll()
{
    m_caller = CallContext::current();
    for (;;) {
        Outcome<void> done = co_await takeUntilFault().outcome();
        if (done.succeeded())
            co_return;
        // To others a claim is live for as long as its process is.
        const auto letGo = [this](Transaction& tx) {
            tx.execute("UPDATE job_chunk SET claim = '' WHERE job_id = ? AND claim = ?", {m_job.id, *m_claim});
        };
        const bool isServerThere = (co_await m_book.write(letGo).outcome()).succeeded();
        if (!isServerThere || !done.failed() || Error::from(done.error()).code() != noConnectionCode)
            done.take();
    }
}

Task<> ChunkTaker::takeUntilFault()
{
    std::optional<ChunkSpan> next = co_await m_book.write([this](Transaction& tx) {
        tx.describeAs("job");
        adopt(requireJob(tx, m_book.claims(), m_job.id));
        return take(tx);
    });
    while (next) {
        const StepRecord& step = m_job.steps.at(m_step);
        const QString name = QString("%1 chunk %2/%3").arg(m_job.kind).arg(step.read).arg(step.total);
        next = co_await m_runtime.batch.run(name, finish(*next), m_caller.detached());
    }
}

// The next chunk is claimed in the same commit.
Task<std::optional<ChunkSpan>> ChunkTaker::finish(ChunkSpan span)
{
    const ChunkResult result = co_await m_work.process(span);
    const auto writeAndTake = [&](Transaction& tx) {
        tx.describeAs("job");
        adopt(requireJob(tx, m_book.claims(), m_job.id));
        if (tx.execute("DELETE FROM job_chunk WHERE job_id = ? AND after = ? AND claim = ?",
                       {m_job.id, span.after, *m_claim})
            > 0) {
            write(tx, result);
        }
        return take(tx);
    };
    co_return co_await m_book.write(writeAndTake, WriteSize::Chunk);
}

void ChunkTaker::write(Transaction& tx, const ChunkResult& result)
{
    JobRecord job = m_job;
    StepRecord& counts = job.steps[m_step];
    counts.written += result.write(tx, counts.tally);
    counts.read += result.read;
    counts.skipped += result.leftOut.size();
    adopt(std::move(job));
    m_job.steps[m_step].perSecond = m_progress.status().perSecond;
    if (!m_job.checkpoint)
        m_job.checkpoint.emplace();
    storeCheckpoint(tx, m_job, m_step, result.leftOut);
}

// A process can be there and do nothing, as when it is suspended. Taking its chunk is safe, since it then cannot write.
Task<bool> ChunkTaker::takeAllAndWait()
{
    co_await takeAll();
    while (m_isAllGivenOut) {
        bool isAnyFree = false;
        const auto look = [&](const Reader& reader) {
            adopt(requireJob(reader, m_book.claims(), m_job.id));
            isAnyFree = firstFreeChunk(reader, m_book.claims(), m_job.id, false).has_value();
            return firstFreeChunk(reader, m_book.claims(), m_job.id, true).has_value();
        };
        // Detached: with nothing left, a stop would only leave a job to resume.
        if (!co_await m_runtime.io.run("jobs.poll", m_book.read("jobs.poll", look), m_caller.detached()))
            co_return true;
        m_isImpatient = m_runtime.clock.now() - m_lastAdvance >= longestSilence;
        if (isAnyFree || m_isImpatient || m_job.isStopping)
            break;
        co_await m_runtime.timers.sleep(std::chrono::milliseconds(50));
    }
    co_return false;
}

} // namespace diwan
