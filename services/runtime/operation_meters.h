// How often each operation was called, how it ended and how long it took. Thread-safe.
#pragma once

#include "services/runtime/clock.h"

#include <QMap>

namespace diwan {

struct OperationTiming {
    qint64 calls = 0;
    qint64 unsuccessful = 0; ///< Denied, refused, failed or cancelled.
    Duration total{};
    Duration longest{};
};

class OperationMeters {
public:
    /// The names are those declared in the code, which bounds how many there are.
    void record(const QString& operation, Duration took, bool succeeded);
    [[nodiscard]] QMap<QString, OperationTiming> read() const;

private:
    mutable std::mutex m_mutex;
    QMap<QString, OperationTiming> m_timings;
};

} // namespace diwan
