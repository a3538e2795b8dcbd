#include "services/gateways/sandbox.h"

#include "models/errors/text.h"

namespace diwan {

Sandbox::Sandbox(const Book& book, Runtime& runtime)
    : m_gatewayLine(runtime.timers)
    , m_mailLine(runtime.timers)
    , m_otherLine(runtime.timers)
    , m_gateway(book, m_gatewayLine, runtime.externalApi, runtime.clock)
    , m_mailer(QT_TRANSLATE_NOOP("Text", "mail server"), m_mailLine)
    , m_sms(QT_TRANSLATE_NOOP("Text", "SMS service"), m_otherLine)
    , m_priceFeed(m_otherLine, runtime.clock)
{
}

void Sandbox::setQuality(LineQuality quality)
{
    for (SimulatedLine* line : {&m_gatewayLine, &m_mailLine, &m_otherLine})
        line->setQuality(quality);
}

} // namespace diwan
