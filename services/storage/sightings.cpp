#include "services/storage/sightings.h"

namespace diwan {

qint64 lastSighting(const Reader& reader)
{
    return reader.integer("SELECT MAX(id) FROM sighting");
}

HijriCalendar calendarAsOf(const Reader& reader, qint64 sighting)
{
    HijriCalendar calendar;
    for (Rows rows = reader.query("SELECT year, month, first_day FROM sighting WHERE id <= ? ORDER BY id", {sighting});
         rows.next();) {
        calendar.setFirstDay(int(rows.integer(0)), int(rows.integer(1)), rows.date(2));
    }
    return calendar;
}

HijriCalendar calendarOf(const Reader& reader)
{
    return calendarAsOf(reader, std::numeric_limits<qint64>::max());
}

} // namespace diwan
