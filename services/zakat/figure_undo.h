// Undoes an import of prices or of balances. Each figure gets a row that withdraws it, so an assessment that was made
// before can still be worked out again from its view.
#pragma once

#include "services/imports/import_undo.h"

namespace diwan {

ImportReversal priceReversal();
ImportReversal accountReversal();

/// For SQL: whether the row of price or account_balance stands, among the rows up to `lastId`, which may be "?".
QString figureStands(const QString& table, const QString& row, const QString& lastId = {});

} // namespace diwan
