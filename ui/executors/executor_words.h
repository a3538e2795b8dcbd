// The executors and their health, in the words of an operator who does not know what a thread pool is.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "ui/widgets/theme.h"

#include <QCoreApplication>

namespace diwan {

struct ExecutorVerdict {
    Tone tone = Tone::Success;
    QString headline; ///< A few words.
    QString advice; ///< What it means, and what to do.

    friend bool operator==(const ExecutorVerdict&, const ExecutorVerdict&) = default;
};

class ExecutorWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorWords)

public:
    static QString title(const ExecutorOptions& executor);
    static QString purpose(const ExecutorOptions& executor);
    static QString limits(const ExecutorOptions& executor);
    static QString whenFull(const ExecutorOptions& executor);
    static Tone tone(Health health);
    static QString guide(); ///< To reading the charts.
    static QString microseconds(qint64 count); ///< "40 µs", "1.2 ms", "3 s"

    /// The answer to "is all well?".
    static ExecutorVerdict verdict(const std::vector<ExecutorStatus>& statuses);
};

} // namespace diwan
