#include "app/terminal/terminal.h"

#include <array>
#include <csignal>
#include <cstdio>
#include <span>

namespace diwan {

namespace {

std::atomic<bool> interruptFlag = false;

void noteInterrupt(int number)
{
    interruptFlag = true;
    std::ignore = std::signal(number, SIG_DFL);
}

bool writeTo(std::FILE* stream, const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size()) && std::fflush(stream) == 0;
}

} // namespace

QStringList commandLine(int argc, char** argv)
{
    QStringList line;
    for (const char* argument : std::span(argv, argc))
        line += QString::fromLocal8Bit(argument);
    return line;
}

bool writeOutput(const QString& text)
{
    return writeTo(stdout, text);
}

void writeError(const QString& text)
{
    writeTo(stderr, text);
}

QString readSecretLine(const QString& prompt)
{
    const bool isHidden = hideTyping(true);
    if (isHidden)
        writeError(prompt);
    std::array<char, 2'048> line{};
    const bool wasRead = std::fgets(line.data(), int(line.size()), stdin) != nullptr;
    if (isHidden) {
        hideTyping(false);
        writeError("\n");
    }
    return wasRead && !wasInterrupted() ? QString::fromUtf8(line.data()).trimmed() : QString();
}

void catchInterrupt()
{
    for (const int number : {SIGINT, SIGTERM})
        std::ignore = std::signal(number, noteInterrupt);
}

bool wasInterrupted()
{
    return interruptFlag;
}

void ProgressLine::show(const std::vector<JobStatus>& jobs)
{
    if (jobs.empty())
        return draw({});
    constexpr qint64 width = 24;
    const JobStatus& job = jobs.front();
    const qint64 filled = job.total == 0 ? 0 : std::min(width, width * job.done / job.total);
    const QString bar = u'[' + QString(filled, u'#').leftJustified(width, u'.') + "] " + job.stage;
    draw(job.total == 0 ? bar : bar + QString(" %1/%2").arg(job.done).arg(job.total));
}

void ProgressLine::draw(const QString& line)
{
    if (isErrorStreamATerminal() && (m_drawn > 0 || !line.isEmpty()))
        writeError(line.leftJustified(m_drawn) + u'\r');
    m_drawn = line.size();
}

} // namespace diwan
