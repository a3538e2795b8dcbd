// All that the rules of the alerts look at, as plain values taken at one moment.
#pragma once

#include "services/notices/notices.h"
#include "services/oversight/policy_service.h"

namespace diwan {

/// A task that has kept one thread for a while.
struct HeldThread {
    QString task;
    Duration held{};
    bool isWorking = true; ///< It computes or reads the disk, or it is not known that it does not.
};

struct ExecutorReading {
    ExecutorOptions options;
    qint64 queued = 0; ///< As the gauge has it: with the tasks that resume, and the writer's units.
    qint64 unstarted = 0; ///< What the queue's bound counts. Well below the bound, it may be too high.
    qint64 inFlight = 0; ///< Likewise.
    qint64 turns = 0; ///< These three count from the start of the process.
    qint64 rejected = 0;
    qint64 callerRuns = 0;
    QList<HeldThread> held; ///< The longest first.
};

struct FailedNotices {
    Channel channel = Channel::Email;
    qint64 count = 0;
    qint64 inARow = 0; ///< Those that failed after the last one that was sent.
    qint64 toBeRetried = 0;
};

struct LatestPrice {
    QString currency;
    QDate date; ///< Not valid if the book has none.
};

struct BookReading {
    Instant at;
    qint64 pendingPayments = 0;
    QList<FailedNotices> failedNotices;
    QList<LatestPrice> prices; ///< In each currency that an account is held in.
    QString nisabMetal = u"gold"_qs; ///< The word for the metal that those are of.
};

struct Readings {
    Instant at;
    QDate today;
    QList<ExecutorReading> executors;
    QList<OutsideServiceReport> services;
    std::optional<BookReading> book; ///< The last answer, however old.
    bool isBookBusy = false; ///< Its queue has been long within the last few seconds, as during an import.
    Duration windowSilence{};
    QString folder; ///< The book's.
    std::optional<qint64> freeBytes;
    QString recorderProblem;
};

} // namespace diwan
