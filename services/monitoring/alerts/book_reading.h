// What the alerts need to know of the book. It reads indexes and failed notices alone, so it suits a book of any size.
#pragma once

#include "services/monitoring/alerts/readings.h"

namespace diwan {

BookReading readBookForAlerts(const Reader& reader, Currency ofBook, const Clock& clock);

} // namespace diwan
