// What must be known of a sheet before its rows are read, from a quick look through its bytes.
#pragma once

#include "services/files/xml_reader.h"

namespace diwan {

/// A cell that is merged with those below it.
struct MergedCell {
    qint64 firstRow = 0;
    qint64 lastRow = 0;
    qsizetype column = 0;
};

/// By their first row. A sheet lists them only at its end. Refuses one that has too many rows.
std::vector<MergedCell> outlineSheet(const XmlReader::ReadBlock& read);

/// From 0, of a reference such as "AB12". None if it has no letters.
std::optional<qsizetype> columnNamed(QStringView reference);

} // namespace diwan
