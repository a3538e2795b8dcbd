// Notices commits to the book, by this process or another, and publishes BookChanged.
#pragma once

#include "services/runtime/event_bus.h"
#include "services/runtime/runtime.h"
#include "services/storage/book.h"

namespace diwan {

struct BookChanged {};

class BookWatcher {
public:
    /// `dropStale` runs before each event, so that a listener who reads again finds no cache out of date.
    BookWatcher(Book& book, Timers& timers, const EventBus& events, std::function<void(const Reader&)> dropStale);

    /// Runs until it is cancelled.
    Task<> watch();

private:
    Book& m_book;
    Timers& m_timers;
    const EventBus& m_events;
    std::function<void(const Reader&)> m_dropStale;
};

} // namespace diwan
