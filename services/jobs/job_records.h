// Jobs in the book, with their steps and the rows that they skipped.
#pragma once

#include "models/paging/page.h"
#include "services/jobs/job.h"
#include "services/storage/claims.h"
#include "services/storage/transaction.h"

namespace diwan {

enum class JobFilter {
    All,
    Running, ///< In any process.
    LeftUndone, ///< Interrupted, or stopped or failed part of the way: an operator should resume or abandon it.
};

/// A job that is stored as running is interrupted once its claim has lapsed.
JobState stateOfJob(const Reader& reader, const Claims& claims, JobState stored, const QString& claim);

/// Refuses an id that is no job's.
JobRecord requireJob(const Reader& reader, const Claims& claims, JobId id);
/// There is at most one that is neither completed nor abandoned.
std::optional<JobRecord> findOpenJob(const Reader& reader, const Claims& claims, const QString& kind,
                                     const QJsonObject& parameters);
Page<JobRecord> listJobs(const Reader& reader, const Claims& claims, JobFilter filter, const PageRequest& page);
Page<SkippedRow> listSkippedRows(const Reader& reader, JobId id, const PageRequest& page);
/// A job of the same kind that began after this one, and has written rows.
JobId laterJobThatWrote(const Reader& reader, const JobRecord& job);
bool isAskedToStop(const Reader& reader, JobId id);
bool holdsJob(const Reader& reader, JobId id, const Claim& claim);
/// Those that are running or interrupted, and have not been asked to stop.
QList<JobRecord> jobsUnderWay(const Reader& reader, const Claims& claims);

/// Inserts the job if it has no id yet, and gives it one.
void storeAttempt(Transaction& tx, JobRecord& job, const Claim& claim);
/// One step's counts and the job's checkpoint. `skipped` are the last rows that the counts include.
void storeCheckpoint(Transaction& tx, const JobRecord& job, qsizetype step, const QList<SkippedRow>& skipped = {});
void storeStopRequest(Transaction& tx, JobId id);
void storeEnding(Transaction& tx, JobId id, JobState state, const QString& message);

} // namespace diwan
