#include "services/jobs/job_records.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

constexpr qint64 mostSkippedRowsKept = 10'000;
constexpr qint64 jobsWhoseSkippedRowsAreKept = 500;
constexpr qsizetype longestReason = 300;
constexpr qsizetype longestMessage = 1'000;

// Word for word as in the index that holds open jobs apart, or the index would not be used.
constexpr QLatin1String isOpenJob("state IN ('running', 'stopped', 'failed')");

Listing jobListing()
{
    Listing listing("id, kind, title, parameters, options, checkpoint, state, claim, stopping, attempts, operator, "
                    "started, updated, message, (SELECT id FROM import_undo WHERE job_id = job.id) AS undo",
                    "job");
    return listing.sortKeys({{"", {"id"}}, {"job", {}}});
}

QList<StepRecord> stepsOf(const Reader& reader, const JobRecord& job)
{
    QList<StepRecord> steps;
    JobState next = job.state;
    for (Rows row = reader.query("SELECT title, done, total, reached, rows_read, written, skipped, faults, per_second, "
                                 "tally FROM job_step WHERE job_id = ? ORDER BY number",
                                 {job.id});
         row.next();) {
        steps += StepRecord{.title = row.text(0),
                            .state = row.integer(1) != 0 ? JobState::Completed : std::exchange(next, JobState::Waiting),
                            .total = row.integer(2),
                            .position = row.integer(3),
                            .read = row.integer(4),
                            .written = row.integer(5),
                            .skipped = row.integer(6),
                            .faults = row.integer(7),
                            .perSecond = row.integer(8),
                            .tally = row.json(9)};
    }
    return steps;
}

Page<JobRecord> pageOfJobs(const Reader& reader, const Claims& claims, const Listing& listing, const PageRequest& page)
{
    return listing.page(reader, page, [&](const Rows& row) {
        JobRecord job{.id = {row.integer(0)},
                      .kind = row.text(1),
                      .title = row.text(2),
                      .parameters = row.json(3),
                      .options = row.json(4),
                      .checkpoint = row.isNull(5) ? std::nullopt : std::optional(row.json(5)),
                      .state = stateOfJob(reader, claims, row.code<JobState>(6), row.text(7)),
                      .attempts = row.integer(9),
                      .operatorName = row.text(10),
                      .started = row.time(11),
                      .updated = row.time(12),
                      .message = row.text(13),
                      .isUndone = !row.isNull(14)};
        job.isStopping = job.state == JobState::Running && row.integer(8) != 0;
        job.steps = stepsOf(reader, job);
        return job;
    });
}

/// Only this process can tell a live claim, so the database is given the ids. There is a handful at most.
QString isRunningNow(const Reader& reader, const Claims& claims)
{
    QStringList ids{"0"};
    for (Rows row = reader.query("SELECT id, claim FROM job WHERE state = 'running'"); row.next();) {
        if (claims.isLive(reader, row.text(1)))
            ids += QString::number(row.integer(0));
    }
    return "id IN (" + ids.join(u',') + ")";
}

void insertJob(Transaction& tx, JobRecord& job, const Claim& claim)
{
    static const Table jobs{"job",
                            {"kind", "title", "parameters", "options", "state", "claim", "stopping", "attempts",
                             "operator", "started", "updated", "message"}};
    static const Table steps{"job_step",
                             {"job_id", "number", "title", "done", "total", "reached", "rows_read", "written",
                              "skipped", "faults", "per_second"}};
    job.id = {tx.insert(jobs, {job.kind, job.title, jsonText(job.parameters), jsonText(job.options), job.state, *claim,
                               0, job.attempts, job.operatorName, job.started, tx.now(), ""})};
    for (qsizetype number = 0; number < job.steps.size(); ++number)
        tx.insert(steps, {job.id, number, job.steps[number].title, 0, 0, 0, 0, 0, 0, 0, 0});
    tx.execute(QString("DELETE FROM job_skip WHERE job_id <= ? AND job_id NOT IN (SELECT id FROM job WHERE %1)")
                   .arg(isOpenJob),
               {job.id.value - jobsWhoseSkippedRowsAreKept});
}

} // namespace

JobState stateOfJob(const Reader& reader, const Claims& claims, JobState stored, const QString& claim)
{
    return stored == JobState::Running && !claims.isLive(reader, claim) ? JobState::Interrupted : stored;
}

JobRecord requireJob(const Reader& reader, const Claims& claims, JobId id)
{
    const Page<JobRecord> found = pageOfJobs(reader, claims, jobListing().where("id = ?", {id}), {});
    if (found.rows.isEmpty())
        throw Error::refused("unknown-job", Text::tr("There is no job %1.").arg(id.value));
    return found.rows.first();
}

std::optional<JobRecord> findOpenJob(const Reader& reader, const Claims& claims, const QString& kind,
                                     const QJsonObject& parameters)
{
    Listing listing = jobListing();
    listing.where("kind = ? AND parameters = ?", {kind, jsonText(parameters)}).where(isOpenJob);
    const Page<JobRecord> found = pageOfJobs(reader, claims, listing, {});
    return found.rows.isEmpty() ? std::nullopt : std::optional(found.rows.first());
}

Page<JobRecord> listJobs(const Reader& reader, const Claims& claims, JobFilter filter, const PageRequest& page)
{
    Listing listing = jobListing();
    if (filter == JobFilter::Running) {
        listing.where(isRunningNow(reader, claims));
    } else if (filter == JobFilter::LeftUndone) {
        listing.where(isOpenJob).where("state = 'running' OR checkpoint IS NOT NULL");
        listing.where("NOT " + isRunningNow(reader, claims));
    }
    return pageOfJobs(reader, claims, listing, page);
}

Page<SkippedRow> listSkippedRows(const Reader& reader, JobId id, const PageRequest& page)
{
    return Listing("source_row, reason", "job_skip")
        .where("job_id = ?", {id})
        .sortKeys({{"", {"id"}}})
        .page(reader, page, [](const Rows& row) { return SkippedRow{row.integer(0), row.text(1)}; });
}

JobId laterJobThatWrote(const Reader& reader, const JobRecord& job)
{
    return {reader.integer("SELECT MAX(j.id) FROM job j JOIN job_step s ON s.job_id = j.id "
                           "WHERE j.id > ? AND j.kind = ? AND s.written > 0",
                           {job.id, job.kind})};
}

bool isAskedToStop(const Reader& reader, JobId id)
{
    return reader.integer("SELECT stopping FROM job WHERE id = ?", {id}) != 0;
}

bool holdsJob(const Reader& reader, JobId id, const Claim& claim)
{
    return reader.integer("SELECT COUNT(*) FROM job WHERE id = ? AND state = 'running' AND claim = ?", {id, *claim})
           > 0;
}

QList<JobRecord> jobsUnderWay(const Reader& reader, const Claims& claims)
{
    return pageOfJobs(reader, claims, jobListing().where("state = 'running' AND stopping = 0"), {}).rows;
}

void storeAttempt(Transaction& tx, JobRecord& job, const Claim& claim)
{
    if (job.id) {
        tx.execute(
            "UPDATE job SET title = ?, options = ?, state = ?, claim = ?, stopping = 0, attempts = ?, "
            "operator = ?, updated = ?, message = '' WHERE id = ?",
            {job.title, jsonText(job.options), job.state, *claim, job.attempts, job.operatorName, tx.now(), job.id});
    } else {
        insertJob(tx, job, claim);
    }
    tx.publish(JobChanged{job.id, job.state, job.title});
}

void storeCheckpoint(Transaction& tx, const JobRecord& job, qsizetype step, const QList<SkippedRow>& skipped)
{
    const StepRecord& counts = job.steps.at(step);
    tx.execute("UPDATE job_step SET done = ?, total = ?, reached = ?, rows_read = ?, written = ?, skipped = ?, "
               "faults = ?, per_second = ?, tally = ? WHERE job_id = ? AND number = ?",
               {counts.state == JobState::Completed, counts.total, counts.position, counts.read, counts.written,
                counts.skipped, counts.faults, counts.perSecond, jsonText(counts.tally), job.id, step});
    tx.execute("UPDATE job SET checkpoint = ?, updated = ? WHERE id = ?",
               {job.checkpoint ? Value(jsonText(*job.checkpoint)) : Value(), tx.now(), job.id});

    static const Table skips{"job_skip", {"job_id", "source_row", "reason"}};
    const qint64 room = mostSkippedRowsKept - (job.sum(&StepRecord::skipped) - skipped.size());
    std::vector<Values> rows;
    for (const SkippedRow& each : skipped.first(std::clamp<qint64>(room, 0, skipped.size())))
        rows.push_back({job.id, each.row, each.reason.left(longestReason)});
    if (!rows.empty())
        tx.insertAll(skips, rows);
}

void storeStopRequest(Transaction& tx, JobId id)
{
    tx.execute("UPDATE job SET stopping = 1 WHERE id = ?", {id});
    tx.publish(JobChanged{id, JobState::Running});
}

void storeEnding(Transaction& tx, JobId id, JobState state, const QString& message)
{
    tx.execute("UPDATE job SET state = ?, updated = ?, message = ? WHERE id = ?",
               {state, tx.now(), message.left(longestMessage), id});
    if (state == JobState::Abandoned)
        tx.execute("DELETE FROM job_chunk WHERE job_id = ?", {id});
    tx.publish(JobChanged{id, state});
}

} // namespace diwan
