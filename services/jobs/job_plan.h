// What a service says to have work done as a job. Its functions are called one at a time, on any thread, and whatever
// they refer to must last until the job has ended.
#pragma once

#include "services/jobs/job.h"
#include "services/jobs/shared_work.h"
#include "services/runtime/task.h"

#include <functional>
#include <limits>
#include <vector>

namespace diwan {

class JobRun;
class Transaction;

/// One task, unless it is shared or chunkStep() made it. If it is cut short, it is done again from its start.
struct JobStep {
    enum class Repeat { Never, IfOptionsChange };

    QString title;
    std::function<Task<>(JobRun*)> work; ///< If any.
    std::function<void(Transaction&)> write; ///< If any: it commits with the mark that the step is done.
    Repeat repeat = Repeat::Never; ///< Whether a restart does it again, though it is done.
    std::optional<SharedWork> shared; ///< In place of `work`.
};

/// Nothing in it may name a person or hold a secret: the book keeps it.
struct JobPlan {
    static constexpr qint64 noSkipLimit = std::numeric_limits<qint64>::max();

    QString kind; ///< The name of its operation.
    QString title;
    QJsonObject parameters; ///< With the kind, they say which job this is.
    QJsonObject options; ///< What else its resumer needs. They may differ from one attempt to the next.
    qint64 skipLimit = 0; ///< How many bad rows it tolerates, over all its attempts.
    JobId resumes; ///< If given, it is refused unless it is this job.
    std::vector<JobStep> steps;

    /// For a job that carries more than a position from chunk to chunk: what to commit with each chunk and step.
    std::function<QJsonObject()> save;
    /// Before each attempt, with what was last saved as the record's checkpoint.
    std::function<void(const JobRecord&)> restore;
    /// Commits with the last step. It gives a sentence or two for the job's history.
    std::function<QString(Transaction&, const JobRecord&)> finish;
};

} // namespace diwan
