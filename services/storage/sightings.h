// The book's corrections to the Hijri calendar. Of two for one month, the later stands.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "services/storage/reader.h"

namespace diwan {

/// It rises with each correction, and corrections are only ever added.
qint64 lastSighting(const Reader& reader);
HijriCalendar calendarAsOf(const Reader& reader, qint64 sighting);
HijriCalendar calendarOf(const Reader& reader);

} // namespace diwan
