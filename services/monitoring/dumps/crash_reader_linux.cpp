#include "services/monitoring/dumps/crash_file.h"

#include "models/errors/text.h"
#include "services/monitoring/dumps/symbol_table.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <csignal>
#include <cstring>
#include <map>

#include <cxxabi.h>

namespace diwan {

namespace {

/// One line of the file: a word, some numbers, and then a name that may have spaces.
class CrashLine {
public:
    explicit CrashLine(QString text)
        : m_text(std::move(text))
    {
    }

    [[nodiscard]] QString word() const { return m_text.section(u' ', 0, 0); }
    [[nodiscard]] quint64 number(int index) const
    {
        return m_text.section(u' ', index, index).toULongLong(nullptr, 16);
    }
    [[nodiscard]] QString from(int index) const { return m_text.section(u' ', index); }

private:
    QString m_text;
};

using SymbolsByFile = std::map<QString, SymbolTable>;

QList<StackFrame> framesOfCall(const CrashLine& call, SymbolsByFile& symbols)
{
    const QFileInfo file(call.from(4));
    const bool isUnchanged = file.isFile() && static_cast<quint64>(file.size()) == call.number(2)
                             && static_cast<quint64>(file.lastModified().toSecsSinceEpoch()) == call.number(3);
    if (!isUnchanged)
        return {{.module = file.fileName(), .offset = call.number(1)}};
    return symbols.try_emplace(file.filePath(), file.filePath()).first->second.framesAtOffset(call.number(1));
}

QString signalName(int number)
{
    const char* name = sigabbrev_np(number);
    return name ? "SIG" + QString::fromLatin1(name) : QString("signal %1").arg(number);
}

QString terminateCause(const QString& mangledType)
{
    if (mangledType.isEmpty())
        return "std::terminate";
    const std::unique_ptr<char, void (*)(void*)> type(
        abi::__cxa_demangle(mangledType.toLatin1().constData(), nullptr, nullptr, nullptr), std::free);
    return "std::terminate, after an uncaught " + (type ? QString::fromLatin1(type.get()) : mangledType);
}

QString crashInWords(int signal, bool isOutOfStack)
{
    if (isOutOfStack)
        return Text::tr("Diwan crashed: a thread ran out of stack.");
    if (signal == SIGSEGV || signal == SIGBUS)
        return Text::tr("Diwan crashed: it used memory that was not its own.");
    return Text::tr("Diwan crashed: it met a fault that it could not go on from.");
}

/// From the text that follows the word "crash".
std::optional<ThreadDump> crashFrom(const QString& text, SymbolsByFile& symbols)
{
    constexpr qsizetype mostLines = 200;
    constexpr quint64 lastMillisecond = 253'402'300'799'999;
    const QStringList lines = text.split(u'\n').mid(0, mostLines);
    const CrashLine head(lines.first());
    if (head.number(0) == 0 || head.number(0) > lastMillisecond || head.number(1) == 0 || head.number(1) >= NSIG)
        return std::nullopt;
    const auto signal = static_cast<int>(head.number(1));
    const bool isOutOfStack = head.number(2) != 0;

    ThreadDump crash{.takenAt = QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(head.number(0)), Qt::UTC),
                     .hasStacks = true};
    // Its own time and thread make the key, so a crash that two processes both find is kept once.
    crash.key = QString::fromLatin1(
        QCryptographicHash::hash(lines.first().toUtf8(), QCryptographicHash::Sha256).toHex().left(16));
    crash.reason = crashInWords(signal, isOutOfStack);
    crash.crashCause = signalName(signal) + (isOutOfStack ? QString(", stack overflow") : QString());
    DumpedThread thread{.id = static_cast<qint64>(head.number(3)), .name = head.from(4), .state = ThreadState::Crashed};
    for (const QString& each : lines.mid(1)) {
        const CrashLine line(each);
        if (line.word() == u"call") {
            thread.stack += framesOfCall(line, symbols);
        } else if (line.word() == u"thrown") {
            crash.crashCause = terminateCause(line.from(1));
        } else if (line.word() == u"task") {
            thread.trace = line.number(1);
            thread.task = line.from(2);
        }
    }
    crash.threads << thread;
    return crash;
}

} // namespace

QList<ThreadDump> crashesIn(const QByteArray& text, qsizetype most)
{
    QStringList entries = QString::fromUtf8(text).split("\ncrash ").mid(1);
    SymbolsByFile symbols;
    QList<ThreadDump> crashes;
    while (!entries.isEmpty() && crashes.size() < most) {
        if (const std::optional<ThreadDump> crash = crashFrom(entries.takeLast(), symbols))
            crashes << *crash;
    }
    return crashes;
}

} // namespace diwan
