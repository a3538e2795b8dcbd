// One institution's data. Thread-safe.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "services/storage/database.h"

namespace diwan {

struct BookIdentity {
    QString name;
    Currency currency; ///< The default; a book holds any.
    bool isSandbox = false; ///< Uses the simulated outside services, and says so.
    QString uuid;
};

class Book : public Database {
public:
    /// Makes the book, and runs `fill` in its first transaction. Blocks.
    static void create(const BookLocation& location, const BookIdentity& identity, const CallContext& context,
                       const Clock& clock, const std::function<void(Transaction&)>& fill);

    /// Looks without changing the file. Nothing where there is no book. Blocks.
    static std::optional<bool> isSandbox(const BookLocation& location);

    /// Blocks.
    Book(const BookLocation& location, Executor& executor, const Clock& clock);

    [[nodiscard]] const BookIdentity& identity() const { return *m_identity; }

    /// With the sightings that this process knows of. It does not wait.
    [[nodiscard]] HijriCalendar calendar() const;
    /// Does nothing if it has seen a later sighting.
    void adoptCalendar(const HijriCalendar& calendar, qint64 lastSighting);
    void reloadCalendar(const Reader& reader);

    /// Rises with every commit, by this process or another.
    static qint64 revision(const Reader& reader);

    /// What the engine finds wrong with its own pages, indexes and references.
    static QStringList storageProblems(const Reader& reader);

private:
    std::optional<BookIdentity> m_identity;
    mutable std::mutex m_calendarMutex;
    HijriCalendar m_calendar;
    qint64 m_lastSighting = 0;
};

const Schema& bookSchema();

} // namespace diwan
