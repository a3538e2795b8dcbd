// Makes a folder's list of names durable, which syncing a file in it does not.
#pragma once

#include <QString>

namespace diwan {

/// Blocks.
void syncFolder(const QString& folder);

} // namespace diwan
