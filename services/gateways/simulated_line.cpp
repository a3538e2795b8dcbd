#include "services/gateways/simulated_line.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QRandomGenerator>

namespace diwan {

Task<> SimulatedLine::reach(QString service) const
{
    const std::chrono::milliseconds extra(QRandomGenerator::global()->bounded(qint64{m_quality.jitter.count()} + 1));
    if (const auto delay = m_quality.latency + extra; delay.count() > 0)
        co_await m_timers.sleep(delay);
    if (dropsMessage())
        failToAnswer(service);
}

bool SimulatedLine::dropsMessage() const
{
    return QRandomGenerator::global()->bounded(100) < m_quality.failurePercent;
}

void SimulatedLine::failToAnswer(const QString& service)
{
    throw Error::failed("no-answer", Text::tr("The simulated %1 did not answer.").arg(service));
}

} // namespace diwan
