// The outside services of a real book. Each says whether it is set up. The runtime must be shut down before this is
// destroyed.
#pragma once

#include "services/providers/smtp_mailer.h"
#include "services/providers/stripe_gateway.h"
#include "services/providers/twilio_sender.h"
#include "services/providers/web_price_feed.h"

namespace diwan {

struct RealServices {
    /// Blocks.
    RealServices(Book& book, Runtime& runtime, SecretStore& secrets)
        : accounts(book, runtime, secrets)
        , stripe({ServiceKind::Gateway, accounts, web}, book.identity().uuid, runtime.clock)
        , mailer({ServiceKind::Mail, accounts, mail}, book.identity().name, runtime.clock)
        , sms({ServiceKind::Sms, accounts, web})
        , priceFeed({ServiceKind::PriceFeed, accounts, web}, runtime.clock)
    {
    }

    [[nodiscard]] OutsideServices services() { return {&stripe, &mailer, &sms, &priceFeed}; }

    ProviderAccounts accounts;
    Transfers web{"network-web"};
    /// Apart, since libcurl blocks its thread while an SMTP server decides about a message.
    Transfers mail{"network-mail"};
    StripeGateway stripe;
    SmtpMailer mailer;
    TwilioSender sms;
    WebPriceFeed priceFeed;
};

} // namespace diwan
