// Appends lines to diwan.log, which moves to diwan.1.log when it is full, that to diwan.2.log, and so on. Several
// processes can share the files.
#pragma once

#include "services/logging/log_options.h"

#include <QByteArrayList>

namespace diwan {

/// Blocks. Gives the reason if it could not write them all.
[[nodiscard]] QString appendToRotatingFile(const LogOptions& options, const QByteArrayList& lines);

} // namespace diwan
