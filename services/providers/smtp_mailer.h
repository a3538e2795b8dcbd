// E-mail through the institution's SMTP server, over TLS.
#pragma once

#include "services/providers/provider_line.h"

namespace diwan {

class SmtpMailer final : public MessageSender {
public:
    SmtpMailer(ProviderLine line, QString institution, const Clock& clock)
        : m_line(line)
        , m_institution(std::move(institution))
        , m_clock(clock)
    {
    }

    [[nodiscard]] bool isSetUp() const override { return m_line.isSetUp(); }
    [[nodiscard]] bool takesAttachments() const override { return true; }
    Task<> send(Message message) override;

private:
    ProviderLine m_line;
    QString m_institution;
    const Clock& m_clock;
};

} // namespace diwan
