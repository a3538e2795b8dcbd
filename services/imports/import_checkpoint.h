// What an import's job keeps in the book: its request, and the counts of its report. Notes quote the file, and are not
// kept.
#pragma once

#include "services/imports/import_report.h"

namespace diwan {

/// What the operator said of how to read a file.
QJsonObject readingAsJson(const ReadOptions& reading);
ReadOptions readingFromJson(const QJsonObject& json);

/// All but the fingerprint, which is one of the job's parameters.
QJsonObject optionsOfImport(const ImportRequest& request);
/// The request that goes on with the job.
ImportRequest requestToResume(const JobRecord& job);

QJsonObject countsOfImport(const ImportReport& report);
void restoreCounts(ImportReport& report, const QJsonObject& counts);

} // namespace diwan
