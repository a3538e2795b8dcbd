// SMS through Twilio, which has no idempotency key: a message whose answer is lost is never sent again by itself.
#pragma once

#include "services/providers/provider_line.h"

namespace diwan {

class TwilioSender final : public MessageSender {
public:
    explicit TwilioSender(ProviderLine line)
        : m_line(line)
    {
    }

    [[nodiscard]] bool isSetUp() const override { return m_line.isSetUp(); }
    Task<> send(Message message) override;

    /// Sends nothing.
    Task<> checkAccount();

private:
    ProviderLine m_line;
};

} // namespace diwan
