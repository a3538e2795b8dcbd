// The options and the report that every import has.
#pragma once

#include "app/cli/invocation.h"
#include "models/errors/text.h"
#include "services/imports/import_report.h"

namespace diwan {

QList<Parameter> importParameters();
ImportRequest importRequestOf(const Invocation& call);
Report importReport(const ImportReport& done, const QString& totalLabel = Text::tr("Total"));

} // namespace diwan
