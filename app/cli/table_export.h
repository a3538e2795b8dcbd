// Saves a command's table as CSV or xlsx, for --export.
#pragma once

#include "app/cli/invocation.h"

namespace diwan {

/// Gives --export to each command that lists.
void offerExport(CommandSyntax& syntax);

/// `source` gives the rows, as JSON, to the function that it is called with. Gives their number.
qint64 exportTable(Invocation& call, const QList<ReportColumn>& columns, const ReportRows::Source& source);

} // namespace diwan
