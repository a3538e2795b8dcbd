// Closed periods: the journal takes no entry that is dated in one.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

/// The last day of the latest closed period; not valid if there is none.
QDate closedThrough(const Reader& reader);
/// For what must be booked whatever its date, such as a correction: that day, or else the first that is open.
QDate inOpenPeriod(const Reader& reader, QDate day);
void requireOpenPeriod(const Reader& reader, QDate day);
QString closedPeriodMessage(QDate closedThrough);

} // namespace diwan
