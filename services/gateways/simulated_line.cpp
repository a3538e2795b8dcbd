#include "services/gateways/simulated_line.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QRandomGenerator>

namespace diwan {

void SimulatedLine::setQuality(LineQuality quality)
{
    const std::scoped_lock lock(m_mutex);
    m_quality = quality;
}

LineQuality SimulatedLine::quality() const
{
    const std::scoped_lock lock(m_mutex);
    return m_quality;
}

void SimulatedLine::setFault(LineFault fault)
{
    const std::scoped_lock lock(m_mutex);
    m_fault = fault;
}

LineFault SimulatedLine::fault() const
{
    const std::scoped_lock lock(m_mutex);
    return m_fault;
}

Task<> SimulatedLine::reach(QString service) const
{
    const LineQuality now = quality();
    const std::chrono::milliseconds usual(now.latencyMs + QRandomGenerator::global()->bounded(now.jitterMs + 1));
    if (const Duration delay = usual + fault().delay; delay > Duration::zero())
        co_await m_timers.sleep(delay);
    if (fault().losesRequests || dropsMessage())
        failToAnswer(service);
}

bool SimulatedLine::dropsAnswer() const
{
    return fault().losesAnswers || dropsMessage();
}

bool SimulatedLine::dropsMessage() const
{
    return QRandomGenerator::global()->bounded(100) < quality().failurePercent;
}

void SimulatedLine::failToAnswer(const QString& service)
{
    throw Error::failed("no-answer", Text::tr("The simulated %1 did not answer.").arg(service));
}

} // namespace diwan
