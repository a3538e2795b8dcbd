// Takes the readings. It never waits for one of the book's executors: it asks the book in the background, and gives
// the last answer. One task at a time may use it.
#pragma once

#include "services/monitoring/alerts/readings.h"
#include "services/monitoring/alerts/waking_time.h"

namespace diwan {

class AlertReader {
public:
    /// `monitor` must be shut down before this is destroyed.
    AlertReader(Runtime& runtime, Book& book, const PolicyService& policies, Executor& monitor);

    /// All but the window and the recorder. An executor's tasks are counted exactly from this share of a bound.
    Readings read(int countFromPercent);

private:
    void addHeldThreads(Readings& readings);
    void discountStandstills(CallTimes& times, Instant now) const;
    std::optional<BookReading> askBook();

    Runtime& m_runtime;
    Book& m_book;
    const PolicyService& m_policies;
    Executor& m_monitor;
    QHash<qint64, Duration> m_processorTimes; ///< By thread, of those that were held at the last reading.
    Instant m_processorTimesAt;
    WakingTime m_waking;
    Instant m_bookBusyUntil;

    std::mutex m_mutex;
    bool m_isAsking = false;
    std::optional<BookReading> m_answer;
};

} // namespace diwan
