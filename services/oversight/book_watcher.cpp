#include "services/oversight/book_watcher.h"

namespace diwan {

BookWatcher::BookWatcher(Book& book, Timers& timers, const EventBus& events,
                         std::function<void(const Reader&)> dropStale)
    : m_book(book)
    , m_timers(timers)
    , m_events(events)
    , m_dropStale(std::move(dropStale))
{
}

Task<> BookWatcher::watch()
{
    constexpr auto interval = std::chrono::milliseconds(500);
    qint64 seen = 0;
    for (;;) {
        const auto look = [this, seen](const Reader& reader) {
            const qint64 revision = Book::revision(reader);
            if (revision != seen)
                m_dropStale(reader);
            return revision;
        };
        // A read that fails is tried again; the pages' own reads tell the operator why.
        Outcome<qint64> read = co_await m_book.read("book.watch", look).outcome();
        if (read.succeeded()) {
            const qint64 revision = read.take();
            if (std::exchange(seen, revision) != revision)
                m_events.publish(BookChanged());
        }
        co_await m_timers.sleep(interval);
    }
}

} // namespace diwan
