// A step whose chunks do not depend on each other, so that several processes can work at it. Each chunk is claimed in
// the book, and is written only by whoever still holds its claim.
#pragma once

#include "services/jobs/job.h"
#include "services/runtime/task.h"

#include <functional>

namespace diwan {

class JobRun;
class Reader;
class Transaction;

/// In the step's own terms, such as ids.
struct ChunkSpan {
    qint64 after = 0;
    qint64 upTo = 0;
};

struct ChunkResult {
    qint64 read = 0; ///< Of the step's total.
    QList<SkippedRow> leftOut;
    /// Gives the number of rows written. `tally` is what all chunks so far have added up, in whichever process.
    std::function<qint64(Transaction&, QJsonObject& tally)> write;
};

struct SharedWork {
    /// Before each attempt, in each process. It gives the step's total.
    std::function<Task<qint64>(JobRun*)> open;
    /// Where the chunk after a position ends; none at the step's end. It runs under the write lock.
    std::function<std::optional<qint64>(const Reader&, qint64 after)> cut;
    /// It is done again if its claim lapses, even while it runs, so what it does outside must be safe to repeat.
    std::function<Task<ChunkResult>(ChunkSpan)> process;
    /// How much of the total a chunk has. If it is given, a process works at several chunks of a long step at once.
    qint64 chunkSize = 0;
};

} // namespace diwan
