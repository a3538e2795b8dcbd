// How much is logged, where, and how much of it is kept.
#pragma once

#include "models/keys/codes.h"
#include "services/folders/standard_folders.h"

namespace diwan {

enum class LogLevel { Debug, Info, Warning, Error };
template <>
inline constexpr std::array codes<LogLevel>{"debug", "info", "warning", "error"};

struct LogOptions {
    LogLevel level = LogLevel::Info;
    QString folder = logsFolder();
    int fileSizeKb = 10'240;
    int files = 5; ///< With the one being written.
};

} // namespace diwan
