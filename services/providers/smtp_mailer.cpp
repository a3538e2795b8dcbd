#include "services/providers/smtp_mailer.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/providers/mail_text.h"

namespace diwan {

namespace {

QUrl serverUrl(const ProviderSetup& setup)
{
    constexpr std::array usualPorts{587, 465, 25};
    QUrl url((setup.security == MailSecurity::Tls ? QString("smtps://") : QString("smtp://")) + setup.address);
    url.setPort(url.port(usualPorts.at(size_t(setup.security))));
    return url;
}

// libcurl has the same code for a passing failure and a lasting one. Only the server's own tells them apart.
Error whyNotDelivered(const TransferResult& result)
{
    if (result.mayHaveArrived) {
        return Error::failed(
            unknownOutcomeCode,
            Text::tr("The mail server had the whole message, and did not say whether it would deliver it."));
    }
    if (result.status == 0)
        return Error::failed(notSentCode, Text::tr("The mail server gave no answer. %1").arg(result.fault));
    // These are about the account and not the message, which can go once the set-up is mended.
    if (result.status >= 530 && result.status <= 538) {
        return Error::failed(
            notSentCode,
            Text::tr("The mail server did not accept the user name and password (code %1).").arg(result.status));
    }
    if (result.status < 500)
        return Error::failed(notSentCode,
                             Text::tr("The mail server cannot take it for now (code %1).").arg(result.status));
    return Error::refused("mail-refused",
                          Text::tr("The mail server refused the address or the message (code %1).").arg(result.status));
}

} // namespace

Task<> SmtpMailer::send(Message message)
{
    const auto [setup, password] = co_await m_line.credentials();
    const Transfer transfer{.url = serverUrl(setup),
                            .body = mailText({m_institution, setup.sender}, message, m_clock.wallTime()),
                            .envelope = Transfer::Envelope{asciiAddress(setup.sender), asciiAddress(message.address)},
                            .user = setup.account,
                            .password = password,
                            .certificates = setup.certificates,
                            .skipsStartTls = setup.security == MailSecurity::None,
                            .isSafeToRepeat = false};
    if (const TransferResult result = co_await m_line.run(transfer); !result.fault.isEmpty())
        throw whyNotDelivered(result);
}

} // namespace diwan
