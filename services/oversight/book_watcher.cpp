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
    // A server tells only of others' commits, and of a link that is back, after which every page must read again.
    const bool isTold = m_book.location().isShared();
    qint64 seen = 0;
    for (;;) {
        // A commit of ours between the two counts makes this one out for one look, and the next puts it right.
        const auto look = [this, &seen, isTold](const Reader& reader) {
            const qint64 byOthers = Book::revision(reader) - m_book.commitsMade();
            if (byOthers == seen && !isTold)
                return false;
            m_dropStale(reader);
            seen = byOthers;
            return true;
        };
        // A read that fails is tried again; the pages' own reads tell the operator why.
        Outcome<bool> hasChanged = co_await m_book.read("book.watch", look).outcome();
        const bool wasRead = hasChanged.succeeded();
        if (wasRead && hasChanged.take())
            m_book.events().publish(BookChangedElsewhere());
        if (wasRead)
            co_await m_book.store().nextChange(&m_timers);
        else
            co_await m_timers.sleep(std::chrono::milliseconds(500));
    }
}

} // namespace diwan
