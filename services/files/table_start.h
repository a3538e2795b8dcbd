// Finds the table in a file: its separator or its sheet, and its header among whatever titles stand above it.
#pragma once

#include "services/files/file_blocks.h"
#include "services/files/header_match.h"
#include "services/files/row_source.h"
#include "services/files/workbook.h"

namespace diwan {

struct TableStart {
    QChar separator;
    qint64 headerRow = 0;
    QStringList headers; ///< With any empty ones at the end.
    HeaderMatch match;
    QString sheet;
    bool hasHeader = true; ///< Otherwise the columns were mapped by position, and that row is a record too.
    OpenRows open; ///< The file must outlive it.
};

/// Refuses a text that holds no table.
TableStart findTableStart(FileBlocks& blocks, const QString& encoding, const HeaderMatcher& matcher);
/// In the sheet that is named, or else in the one that has such a table. It asks if several have.
TableStart findTableStart(const Workbook& workbook, const QString& sheet, const HeaderMatcher& matcher);

} // namespace diwan
