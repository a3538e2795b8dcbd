// The pass over every row of a table that settles how its cells are read, and which rows are records.
#pragma once

#include "services/files/row_roles.h"
#include "services/files/table_start.h"

namespace diwan {

/// Completes `format`, which comes with its columns and the operator's options. Refuses if two readings remain.
RowRoles surveyTable(const TableStart& start, RecordFormat& format);

} // namespace diwan
