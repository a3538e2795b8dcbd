// A widget that knows the book's calendar. A form anywhere within it reads and shows Hijri dates by that.
#pragma once

#include "models/calendar/hijri_calendar.h"

namespace diwan {

class CalendarSource {
public:
    virtual ~CalendarSource() = default;
    [[nodiscard]] virtual HijriCalendar calendar() const = 0;
};

} // namespace diwan
