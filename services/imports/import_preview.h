// Shows rows of a file as they were read, with what would become of each.
#pragma once

#include "services/imports/row_importer.h"

namespace diwan {

/// Adds the chunk in hand to the pass's preview, as far as there is room. Call it before the chunk is ended.
void addToPreview(ImportPass& pass, const QList<Field>& fields, const std::vector<Record>& records);

} // namespace diwan
