// A bounded file beside the book, with what happened and how the process fared. It works on the monitor's executor, so
// it neither slows the book nor stops when the book's executors are stuck. Thread-safe.
#pragma once

#include "services/monitoring/recorder/record.h"
#include "services/storage/database.h"

namespace diwan {

class FlightRecorder {
public:
    /// Blocks. A file that cannot be used never keeps the book from opening: problem() then says why, nothing is kept,
    /// and reads fail. `monitor` must be shut down before this is destroyed.
    FlightRecorder(const QString& path, Executor& monitor, const Clock& clock);

    /// Never waits. The record is written at once in the background, or dropped if too much is waiting for the disk.
    void keep(FlightRecord record);
    /// Ends when all that was given to keep() is on the disk, or has failed to get there.
    Task<> flush();

    /// These see all that this process gave to keep() before.
    Task<QList<FlightRecord>> list(RecordFilter filter);
    Task<std::optional<FlightRecord>> find(RecordKind kind, QString key);

    /// For tables other than the records'. A write that fails shows in problem(), and is not thrown.
    Task<> write(std::function<void(Transaction&)> work);
    template <typename Function>
    auto read(QString name, Function function)
    {
        return database().read(std::move(name), std::move(function));
    }

    /// For what a process keeps here only as long as it lives. They hold between the processes of this computer.
    [[nodiscard]] Claim takeClaim();
    Task<bool> isLive(QString claim);

    [[nodiscard]] const QString& path() const { return m_path; }
    /// Why it is not recording. Empty while it is.
    [[nodiscard]] QString problem() const;

private:
    void open(const Clock& clock);
    Database& database();
    QList<FlightRecord> takeWaiting();
    void setProblem(const QString& problem);

    QString m_path;
    Executor& m_monitor;
    std::unique_ptr<Database> m_database;

    mutable std::mutex m_mutex;
    QList<FlightRecord> m_waiting;
    qint64 m_waitingCharacters = 0;
    qint64 m_given = 0;
    qint64 m_settled = 0; ///< How many of those given are written, or lost.
    QString m_problem;
};

} // namespace diwan
