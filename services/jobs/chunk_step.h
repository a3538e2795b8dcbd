// A step that goes read → process → write a chunk at a time. A chunk's checkpoint commits with what it writes, so a
// restart goes on after the last chunk that was written.
#pragma once

#include "services/jobs/job_run.h"

namespace diwan {

template <typename Items>
struct Chunk {
    Items items;
    qint64 count = 0; ///< Of the step's total.
    qint64 position = 0; ///< Where it ends: an id, say, or a number of rows. The next read is given it.
};

template <typename Items, typename Results = Items>
struct ChunkWork {
    /// Before each attempt. It gives the step's total, or 0 if that is unknown.
    std::function<Task<qint64>(JobRun*)> open;
    /// The chunk after a position, which is 0 at first; none at the end.
    std::function<Task<std::optional<Chunk<Items>>>(qint64 position)> read;
    /// After a crash it is done again for the chunk that was in hand, so what it does outside must be safe to repeat.
    std::function<Task<Results>(Items, Skips*)> process;
    /// Gives the number of rows written.
    std::function<qint64(Transaction&, const Results&, Skips&)> write;

    Task<> runAll(JobRun* job) const
    {
        const qint64 total = co_await open(job);
        co_await job->runChunks(total, [this, job] { return runOne(job); });
    }

    Task<bool> runOne(JobRun* job) const
    {
        std::optional<Chunk<Items>> chunk = co_await read(job->step().position);
        if (!chunk)
            co_return false;
        Skips skips;
        const Results results = co_await process(std::move(chunk->items), &skips);
        co_await job->commitChunk(chunk->count, chunk->position, &skips,
                                  [&](Transaction& tx) { return write(tx, results, skips); });
        co_return true;
    }
};

template <typename Items, typename Results>
JobStep chunkStep(QString title, ChunkWork<Items, Results> work)
{
    return {std::move(title), [work = std::move(work)](JobRun* job) { return work.runAll(job); }};
}

} // namespace diwan
