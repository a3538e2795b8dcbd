#include "services/logging/process_log.h"

#include "services/logging/rotating_file.h"
#include "services/runtime/live_task.h"
#include "services/runtime/thread_identity.h"
#include "services/runtime/trace.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>

namespace diwan {

namespace {

constexpr qsizetype mostLinesWaiting = 20'000;
constexpr qsizetype longestMessage = 2'000;

// Qt's handler is a plain function, with no place for a pointer of ours.
std::atomic<ProcessLog*> installedLog = nullptr;

LogLevel levelOf(QtMsgType type)
{
    switch (type) {
    case QtDebugMsg:
        return LogLevel::Debug;
    case QtInfoMsg:
        return LogLevel::Info;
    case QtWarningMsg:
        return LogLevel::Warning;
    default:
        return LogLevel::Error;
    }
}

} // namespace

ProcessLog::ProcessLog(const Clock& clock, Echo echo)
    : m_clock(clock)
    , m_echo(std::move(echo))
    , m_thread([this] { writeLines(); })
{
    if (installedLog.exchange(this))
        qFatal("A process has one log");
    m_previous = qInstallMessageHandler(&ProcessLog::receive);
}

ProcessLog::~ProcessLog()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isStopping = true;
    }
    m_changed.notify_all();
    m_thread.join();
    qInstallMessageHandler(m_previous);
    installedLog = nullptr;
}

void ProcessLog::configure(const LogOptions& options, const QString& operatorName)
{
    const std::scoped_lock lock(m_mutex);
    m_options = options;
    m_operatorName = operatorName;
}

void ProcessLog::receive(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    ProcessLog& log = *installedLog;
    const QLatin1String category(context.category);
    if (log.m_previous && log.m_echo(levelOf(type), category))
        log.m_previous(type, context, message);
    // What writing the log gives rise to is not written, or one fault would never end.
    if (std::this_thread::get_id() == log.m_thread.get_id())
        return;
    log.add(levelOf(type), category, message);
    if (type == QtFatalMsg)
        log.waitUntilWritten();
}

void ProcessLog::add(LogLevel level, QLatin1String category, const QString& message)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_options || level < m_options->level)
        return;
    if (const LiveTask* task = LiveTask::current(); task && task->context().recording())
        task->context().recording()->log(codeOf(level), message);
    if (m_lines.size() < mostLinesWaiting)
        m_lines += lineFor(level, category, message);
    else
        ++m_dropped;
    m_changed.notify_all();
}

QByteArray ProcessLog::lineFor(LogLevel level, QLatin1String category, const QString& message) const
{
    const LiveTask* task = LiveTask::current();
    const QString operatorName = task ? task->context().operatorName() : QString();
    const QJsonObject line{{"time", m_clock.wallTime().toString(Qt::ISODateWithMs)},
                           {"level", codeOf(level)},
                           {"category", category},
                           {"message", message.left(longestMessage)},
                           {"trace", task ? task->context().trace() : m_processTrace},
                           {"operator", operatorName.isEmpty() ? m_operatorName : operatorName},
                           {"task", task ? task->name() : QString()},
                           {"thread", currentThreadId()},
                           {"process", QCoreApplication::applicationPid()}};
    return QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
}

void ProcessLog::writeLines()
{
    nameCurrentThread("log");
    QString lastFault;
    std::unique_lock lock(m_mutex);
    for (;;) {
        m_changed.wait(lock, [this] { return m_isStopping || !m_lines.isEmpty(); });
        if (m_lines.isEmpty())
            return;
        if (const qint64 dropped = std::exchange(m_dropped, 0)) {
            m_lines += lineFor(LogLevel::Warning, QLatin1String("diwan.log"),
                               QString("%1 lines came faster than they could be written.").arg(dropped));
        }
        const QByteArrayList lines = std::exchange(m_lines, {});
        const LogOptions options = *m_options;
        m_isWriting = true;
        lock.unlock();
        const QString fault = appendToRotatingFile(options, lines);
        if (std::exchange(lastFault, fault) != fault && !fault.isEmpty())
            qWarning().noquote() << "The log in" << options.folder << "cannot be written:" << fault;
        lock.lock();
        m_isWriting = false;
        m_changed.notify_all();
    }
}

void ProcessLog::waitUntilWritten()
{
    std::unique_lock lock(m_mutex);
    m_changed.wait_for(lock, std::chrono::seconds(2), [this] { return m_lines.isEmpty() && !m_isWriting; });
}

} // namespace diwan
