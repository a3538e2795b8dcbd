// Checks an import's request, and reads what it says of the rows that need a decision.
#pragma once

#include "services/imports/import_report.h"

namespace diwan {

struct RowRulings {
    std::optional<Matches> matches;
    qint64 skipLimit = 0;
};

/// Refuses bad options, and paths that would harm the book.
RowRulings readImportRequest(const ImportRequest& request, const QString& bookPath);

} // namespace diwan
