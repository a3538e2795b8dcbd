// For SQL: the journal entries that undoing an import of gifts has posted.
#pragma once

#include <QString>

namespace diwan {

/// For a query on `journal_entry e`: it reverses an imported gift, and so is no refund.
inline constexpr QLatin1String reversesImportSql(
    "(e.source = 'refund' AND EXISTS (SELECT 1 FROM refund WHERE id = e.source_id AND undo_id IS NOT NULL))");

} // namespace diwan
