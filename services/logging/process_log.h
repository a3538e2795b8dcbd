// While it lives, it takes all of Qt's logging and writes it as lines of JSON, each with the trace and the operator of
// the task that logged it. A thread of its own writes the file, so no caller waits for the disk. Thread-safe.
#pragma once

#include "services/logging/log_options.h"
#include "services/runtime/call_context.h"

#include <QByteArrayList>

#include <functional>
#include <thread>

namespace diwan {

/// Qt has one message handler, so there is one of these at a time. It must outlive every thread that logs.
class ProcessLog {
public:
    /// Which messages also go where they went before: to standard error.
    using Echo = std::function<bool(LogLevel level, QLatin1String category)>;

    ProcessLog(const Clock& clock, Echo echo);
    ~ProcessLog(); ///< Writes what is left.
    Q_DISABLE_COPY_MOVE(ProcessLog)

    /// Nothing is written before the first call. A line from outside any task is put down to this operator.
    void configure(const LogOptions& options, const QString& operatorName);

private:
    static void receive(QtMsgType type, const QMessageLogContext& context, const QString& message);
    void add(LogLevel level, QLatin1String category, const QString& message);
    [[nodiscard]] QByteArray lineFor(LogLevel level, QLatin1String category, const QString& message) const;
    void writeLines();
    void waitUntilWritten();

    const Clock& m_clock;
    Echo m_echo;
    QString m_processTrace = CallContext::begin().trace();

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::optional<LogOptions> m_options;
    QString m_operatorName;
    QByteArrayList m_lines;
    qint64 m_dropped = 0;
    bool m_isWriting = false;
    bool m_isStopping = false;

    QtMessageHandler m_previous = nullptr;
    std::thread m_thread;
};

} // namespace diwan
