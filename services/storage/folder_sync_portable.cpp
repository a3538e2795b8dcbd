#include "services/storage/folder_sync.h"

namespace diwan {

// Neither Qt nor the standard library can, so it is left to the file system's own journal.
void syncFolder(const QString&) {}

} // namespace diwan
