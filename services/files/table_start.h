// Finds the table in a text: its separator, and its header among whatever titles stand above it.
#pragma once

#include "services/files/file_blocks.h"
#include "services/files/header_match.h"

namespace diwan {

struct TableStart {
    QChar separator;
    qint64 headerRow = 0;
    QStringList headers; ///< With any empty ones at the end.
    HeaderMatch match;
};

/// Refuses a text that holds no table.
TableStart findTableStart(FileBlocks& blocks, const QString& encoding, const HeaderMatcher& matcher);

} // namespace diwan
