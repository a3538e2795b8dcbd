#include "services/runtime/trace.h"

#include <algorithm>

namespace diwan {

namespace {

constexpr int lastLinesKept = 10;
constexpr size_t usualSpanCount = 8;

QStringView familyOf(const QString& name)
{
    return {name.cbegin(), std::ranges::find_if(name, [](QChar letter) { return letter.isDigit(); })};
}

void keepFirstFault(Span& span, SpanEnding ending)
{
    if (span.ending.outcome == SpanOutcome::Running || span.ending.outcome == SpanOutcome::Succeeded)
        span.ending = std::move(ending);
}

} // namespace

Trace::Trace(quint64 number, QString operatorName, const Clock& clock, std::shared_ptr<TraceSink> sink)
    : m_clock(clock)
    , m_began(clock.now())
    , m_sink(std::move(sink))
    , m_data{.number = number, .operatorName = std::move(operatorName), .began = clock.wallTime()}
{
    m_data.spans.reserve(usualSpanCount);
    m_open.reserve(usualSpanCount);
}

Trace::Opened Trace::open(int parent, SpanKind kind, const QString& name, const QString& executor)
{
    if (parent == unrecorded)
        return {};
    const QStringView family = familyOf(name);
    const std::scoped_lock lock(m_mutex);
    const auto count = static_cast<int>(m_data.spans.size());
    int alike = 0;
    for (int index = parent + 1; index < count; ++index) {
        Span& sibling = m_data.spans[index];
        if (sibling.parent != parent || sibling.kind != kind || familyOf(sibling.name) != family)
            continue;
        if (sibling.folded > 0) {
            ++sibling.folded;
            ++m_open[index];
            return {index, unrecorded};
        }
        ++alike;
    }
    if (count == mostSpans) {
        ++m_data.spansLeftOut;
        return {};
    }
    const bool isFold = alike == mostLikeSiblings;
    m_data.spans.push_back({.parent = parent,
                            .kind = kind,
                            .name = name,
                            .executor = executor,
                            .began = elapsed(),
                            .folded = isFold ? 1 : 0});
    m_open.push_back(1);
    return {count, isFold ? unrecorded : count};
}

void Trace::start(int span)
{
    if (span == unrecorded)
        return;
    const std::scoped_lock lock(m_mutex);
    if (std::optional<Duration>& started = m_data.spans[span].started; !started)
        started = elapsed();
}

void Trace::noteError(int span, const std::exception_ptr& error)
{
    if (span == unrecorded)
        return;
    SpanEnding ending = m_sink->describe(error);
    const std::scoped_lock lock(m_mutex);
    keepFirstFault(m_data.spans[span], std::move(ending));
}

void Trace::close(int span, const Closing& closing)
{
    if (span == unrecorded)
        return;
    SpanEnding ending = closing.error ? m_sink->describe(closing.error) : SpanEnding{SpanOutcome::Succeeded};
    const std::scoped_lock lock(m_mutex);
    Span& closed = m_data.spans[span];
    --m_open[span];
    closed.ended = elapsed();
    closed.queued += closing.queued;
    closed.running += closing.running;
    closed.detail = closing.detail;
    keepFirstFault(closed, std::move(ending));
}

void Trace::log(const QString& level, const QString& message)
{
    const std::scoped_lock lock(m_mutex);
    if (std::ssize(m_data.lines) == mostLines) {
        m_data.lines.erase(m_data.lines.end() - lastLinesKept);
        ++m_data.linesLeftOut;
    }
    m_data.lines.push_back({elapsed(), level, message.left(longestLine)});
}

void Trace::markSignificant()
{
    const std::scoped_lock lock(m_mutex);
    m_data.isSignificant = true;
}

TraceData Trace::snapshot() const
{
    const std::scoped_lock lock(m_mutex);
    TraceData copy = m_data;
    for (size_t index = 0; index < copy.spans.size(); ++index) {
        if (m_open[index] > 0) {
            copy.spans[index].ended = elapsed();
            copy.spans[index].ending = {};
        }
    }
    return copy;
}

void Trace::finish()
{
    const std::scoped_lock lock(m_mutex);
    m_sink->take(std::move(m_data));
}

} // namespace diwan
