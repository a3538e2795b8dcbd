#include "services/oversight/book_watcher.h"

namespace diwan {

BookWatcher::BookWatcher(Book& book, Timers& timers, std::function<void(const Reader&)> dropStale)
    : m_book(book)
    , m_timers(timers)
    , m_dropStale(std::move(dropStale))
{
}

Task<> BookWatcher::watch()
{
    constexpr auto interval = std::chrono::milliseconds(500);
    qint64 seen = 0;
    for (;;) {
        // A commit of ours between the two counts makes this one out for one look, and the next puts it right.
        const auto look = [this, seen](const Reader& reader) {
            const qint64 byOthers = Book::revision(reader) - m_book.commitsMade();
            if (byOthers != seen)
                m_dropStale(reader);
            return byOthers;
        };
        // A read that fails is tried again; the pages' own reads tell the operator why.
        Outcome<qint64> read = co_await m_book.read("book.watch", look).outcome();
        if (read.succeeded()) {
            const qint64 byOthers = read.take();
            if (std::exchange(seen, byOthers) != byOthers)
                m_book.events().publish(BookChangedElsewhere());
        }
        co_await m_timers.sleep(interval);
    }
}

} // namespace diwan
