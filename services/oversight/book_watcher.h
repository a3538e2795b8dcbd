// Notices what other processes commit to the book. This process's own commits publish events of their own.
#pragma once

#include "services/runtime/timers.h"
#include "services/storage/book.h"

namespace diwan {

/// Anything in the book may have changed. It can also come when nothing has.
struct BookChangedElsewhere {};

class BookWatcher {
public:
    /// `dropStale` runs before each event, so that a listener who reads again finds no cache out of date.
    BookWatcher(Book& book, Timers& timers, std::function<void(const Reader&)> dropStale);

    /// Runs until it is cancelled.
    Task<> watch();

private:
    Book& m_book;
    Timers& m_timers;
    std::function<void(const Reader&)> m_dropStale;
};

} // namespace diwan
