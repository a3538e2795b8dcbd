#include "services/gateways/sandbox.h"

#include "models/errors/text.h"

namespace diwan {

Sandbox::Sandbox(const Book& book, Runtime& runtime)
    : m_line(runtime.timers)
    , m_gateway(book, m_line, runtime.externalApi, runtime.clock)
    , m_mailer(Text::tr("mail server"), m_line)
    , m_sms(Text::tr("SMS service"), m_line)
    , m_priceFeed(m_line, runtime.clock)
{
}

} // namespace diwan
