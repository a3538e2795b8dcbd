// The real providers of the outside services, and how a book is set up to reach one.
#pragma once

#include "models/keys/codes.h"
#include "models/validation/checked.h"

namespace diwan {

enum class ServiceKind { Gateway, Mail, Sms, PriceFeed };
template <>
inline constexpr std::array codes<ServiceKind>{"gateway", "mail", "sms", "price_feed"};

enum class Provider { Stripe, Smtp, Twilio, Lbma, MetalsDev };
template <>
inline constexpr std::array codes<Provider>{"stripe", "smtp", "twilio", "lbma", "metals-dev"};

enum class MailSecurity { StartTls, Tls, None };
template <>
inline constexpr std::array codes<MailSecurity>{"starttls", "tls", "none"};

struct ProviderFacts {
    ServiceKind kind;
    QString title;
    QString usualAddress;
    QString secretTitle; ///< Empty if it needs none.
    QString secretVariable; ///< In the environment.
};

ProviderFacts factsOf(Provider provider);
const char* untranslatedTitle(ServiceKind kind);
QString serviceTitle(ServiceKind kind);

/// All but the secret, which the book never holds.
struct ProviderSetup {
    Provider provider = Provider::Stripe;
    QString address; ///< A URL; for mail, HOST or HOST:PORT.
    QString account; ///< The mail's user name, or Twilio's account SID.
    QString sender; ///< The address or the number that messages come from.
    MailSecurity security = MailSecurity::StartTls;
    QString certificates; ///< A file of those to trust, in place of the system's.

    [[nodiscard]] ServiceKind kind() const { return factsOf(provider).kind; }
    [[nodiscard]] bool needsSecret() const;
    [[nodiscard]] bool operator==(const ProviderSetup&) const = default;
};

struct Credentials {
    ProviderSetup setup;
    QString secret;
};

/// As typed. With no secret, the one that is stored for the same address stays.
struct ProviderRequest {
    QString provider;
    QString address;
    QString account;
    QString sender;
    QString security;
    QString certificates;
    QString secret;

    Checked<Credentials> check(Validator& validator) const;
};

} // namespace diwan
