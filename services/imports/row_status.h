// What a row's status says of its payment.
#pragma once

#include <QString>

namespace diwan {

enum class RowStatus { Completed, NotCompleted, Unknown };

/// An empty one is completed.
RowStatus statusOf(const QString& cell);

} // namespace diwan
