// How often each operation was called, how it ended and how long it took. Thread-safe.
#pragma once

#include "services/runtime/histogram.h"
#include "services/runtime/policy.h"

#include <QMap>
#include <QString>

#include <map>
#include <mutex>

namespace diwan {

enum class CallOutcome { Success, Denied, Error };

struct OperationTiming {
    qint64 calls = 0;
    qint64 unsuccessful = 0; ///< Denied, refused, failed or cancelled.
    Duration total{};
    Duration median{};
    Duration percentile95{};
    Duration percentile99{};
    Duration longest{};
    Policies policies; ///< Each that any of its calls passed through.
};

class OperationMeters {
public:
    /// The names are those declared in the code, which bounds how many there are.
    void record(const QString& operation, Duration took, CallOutcome outcome, Policies policies);
    [[nodiscard]] QMap<QString, OperationTiming> read() const;
    /// The times of each operation, for each way in which it has ended.
    [[nodiscard]] QMap<QString, std::map<CallOutcome, Histogram>> readByOutcome() const;

private:
    struct Meter {
        std::map<CallOutcome, Histogram> times;
        Policies policies;
    };

    mutable std::mutex m_mutex;
    std::map<QString, Meter> m_meters;
};

} // namespace diwan
