// Runs work at intervals. When each schedule last ran is kept in the book, so one process runs it however many are
// open, and one that fell due while none was open runs once, at the next chance. Thread-safe once its schedules are in.
#pragma once

#include "services/runtime/runtime.h"
#include "services/storage/book.h"

#include <deque>

namespace diwan {

struct Schedule {
    QString name; ///< "payments.resolve"
    const char* title = ""; ///< Marked with QT_TRANSLATE_NOOP("Text", …), since the language can change.
    /// A run that a crash cut short is made again, so the work must bear repeating.
    std::function<Task<>()> work;
    bool isShared = false; ///< The work claims each thing that it does, so workers can join in.
};

struct ScheduleStatus {
    QString name;
    QString title;
    Duration every{};
    QDateTime nextRun; ///< In the past if it is due.
    QDateTime lastRun; ///< Invalid if it has never run.
    qint64 runs = 0;
    QString problem; ///< Of the last run.
    bool isRunning = false;
};

struct ScheduleChanged {
    QString name;
};

class Scheduler {
public:
    enum class When { IfDue, Now };

    Scheduler(Runtime& runtime, Book& book);

    void add(Schedule schedule);
    void setInterval(const QString& name, Duration every);

    [[nodiscard]] QStringList names() const;
    [[nodiscard]] QList<ScheduleStatus> statuses(const Reader& reader) const;

    /// Says whether it ran: it does not while it runs elsewhere. The work's error is kept as the schedule's problem.
    Task<bool> run(QString name, When when);
    /// Runs each schedule whenever it is due, side by side, until it is cancelled.
    Task<> keep();
    /// A worker's round, made by one task at a time: it joins in, once, with each shared one that runs elsewhere.
    Task<> lendAHand();

private:
    struct Entry {
        Schedule schedule;
        std::atomic<Duration> every{std::chrono::hours(24)};
        std::atomic<qint64> joinedRun = -1; ///< The count of runs when this process last worked at it.
    };

    [[nodiscard]] Entry& entryFor(const QString& name);
    [[nodiscard]] ScheduleStatus statusOf(const Reader& reader, const Entry& entry) const;
    void storeEnd(Transaction& tx, const Entry& entry, const Claim& claim, const Outcome<void>& outcome) const;
    Task<> keepOne(QString name);

    Runtime& m_runtime;
    Book& m_book;
    std::deque<Entry> m_entries;
};

} // namespace diwan
