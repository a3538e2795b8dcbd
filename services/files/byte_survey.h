// The first pass over a file: its fingerprint, whether it is text at all, and in which encoding.
#pragma once

#include "services/files/file_blocks.h"

namespace diwan {

struct ByteSurvey {
    QString fingerprint;
    QString encoding; ///< A name that ICU knows.
};

/// A byte-order mark outranks `givenEncoding`, which outranks all other evidence. Refuses a binary file.
ByteSurvey surveyBytes(FileBlocks& blocks, const QString& givenEncoding);

} // namespace diwan
