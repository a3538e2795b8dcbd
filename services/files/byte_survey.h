// The first pass over a file: its fingerprint, its format, and the encoding of its text.
#pragma once

#include "services/files/file_blocks.h"
#include "services/files/read_options.h"

namespace diwan {

struct ByteSurvey {
    QString fingerprint;
    QString encoding; ///< A name that ICU knows. A workbook has none.
    FileFormat format = FileFormat::Csv;
};

/// A byte-order mark outranks `givenEncoding`, which outranks all other evidence. Refuses a binary file but a workbook.
ByteSurvey surveyBytes(FileBlocks& blocks, const QString& givenEncoding);

} // namespace diwan
