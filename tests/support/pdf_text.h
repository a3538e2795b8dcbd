// What a reader of a PDF sees, as Poppler finds it.
#pragma once

#include "tests/support/tool_output.h"

namespace diwan {

/// With each run of spaces and line breaks as one space.
inline QString textOfPdf(const QString& path)
{
    return outputOf("pdftotext", {"-layout", path, "-"}).simplified();
}

} // namespace diwan
