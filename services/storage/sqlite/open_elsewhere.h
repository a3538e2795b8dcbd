// Tells whether a database is in use, without opening it.
#pragma once

#include <QString>

namespace diwan {

/// By this process or another. The answer holds while the caller has the WriteLock, which Diwan needs to open one.
bool isDatabaseOpen(const QString& path);

} // namespace diwan
