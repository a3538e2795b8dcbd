// What the titles above a table say of all its rows, as "Currency: USD" does.
#pragma once

#include "services/files/read_options.h"
#include "services/files/row_source.h"

namespace diwan {

/// Of two titles that state the same thing, the first counts.
void addTitleFacts(TitleFacts& facts, const FileRow& title);
/// Refuses a row below the header that states otherwise, and so begins another table.
void requireSameTitles(const TitleFacts& facts, const FileRow& row);

} // namespace diwan
