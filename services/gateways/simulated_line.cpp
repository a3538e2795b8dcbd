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

Task<> SimulatedLine::reach(QString service) const
{
    const LineQuality now = quality();
    if (const int delayMs = now.latencyMs + QRandomGenerator::global()->bounded(now.jitterMs + 1); delayMs > 0)
        co_await m_timers.sleep(std::chrono::milliseconds(delayMs));
    if (dropsMessage())
        failToAnswer(service);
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
