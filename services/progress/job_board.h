// The long jobs that are running in this process, with their progress. It logs their start and finish. Thread-safe.
#pragma once

#include "services/runtime/call_context.h"

#include <map>
#include <vector>

namespace diwan {

struct JobStatus {
    qint64 id = 0; ///< On the board.
    qint64 record = 0; ///< Its number in the book; 0 until it has one, and for a dry run.
    QString title;
    QString stage; ///< What it is doing now, in words.
    qint64 done = 0;
    qint64 total = 0; ///< 0 while it is unknown.
    qint64 perSecond = 0; ///< The pace of this stage so far.
    std::optional<Duration> timeLeft; ///< Of this stage, at that pace.
    bool isCancelling = false;
};

class JobBoard {
public:
    /// On the board for as long as it lives. Made by a task, whose call cancel() then stops.
    class Job {
    public:
        Job(JobBoard& board, const QString& title);
        ~Job();
        Q_DISABLE_COPY_MOVE(Job)

        void setRecord(qint64 record);
        /// `done` is what an earlier attempt did, which says nothing of the pace.
        void beginStage(const QString& stage, qint64 total, qint64 done = 0);
        void advance(qint64 count);
        [[nodiscard]] JobStatus status() const;

    private:
        JobBoard& m_board;
        qint64 m_id;
    };

    explicit JobBoard(const Clock& clock)
        : m_clock(clock)
    {
    }

    [[nodiscard]] std::vector<JobStatus> running() const; ///< The oldest first.
    void cancel(qint64 id) const;
    void cancelRecord(qint64 record) const;

private:
    struct Entry {
        JobStatus status;
        CallContext context;
        Instant began;
        Instant stageBegan;
        qint64 doneBefore = 0;
        std::pair<qint64, qint64> counted; ///< For the log: done and total of the last stage that had any.
    };

    [[nodiscard]] JobStatus statusOf(const Entry& entry) const;

    const Clock& m_clock;
    mutable std::mutex m_mutex;
    std::map<qint64, Entry> m_jobs;
    qint64 m_lastId = 0;
};

} // namespace diwan
