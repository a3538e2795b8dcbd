// How an executor is doing, judged from its last few seconds, so that one burst raises no alarm.
#pragma once

#include "models/keys/codes.h"
#include "services/monitoring/samples/sample_history.h"
#include "services/runtime/executor_options.h"

#include <span>

namespace diwan {

/// From best to worst.
enum class Health {
    Idle,
    Working,
    Busy, ///< Every thread is in use, and the queue is moving.
    BackedUp, ///< Work waits for seconds, or there is little room left for more.
    Refusing, ///< It has lately turned work away.
};
template <>
inline constexpr std::array codes<Health>{"idle", "working", "busy", "backed-up", "refusing"};

/// How far back judgeHealth() looks.
inline constexpr std::chrono::seconds healthWindow{10};

/// The samples are the oldest first.
Health judgeHealth(std::span<const ExecutorSample> samples, const ExecutorOptions& options);

QString healthText(Health health);

} // namespace diwan
