// Spots a row whose cells have slipped from under their headers, or that cannot be trusted as a whole.
#pragma once

#include "models/errors/error.h"
#include "services/files/record_format.h"

namespace diwan {

std::optional<Violation> shapeProblemOf(const RecordFormat& format, const FileRow& whole);

} // namespace diwan
