#include "services/providers/provider.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/network/loopback.h"

#include <QFileInfo>
#include <QUrl>

namespace diwan {

namespace {

bool isOnlyAPlace(const QUrl& url)
{
    return url.isValid() && !url.host().isEmpty() && url.userInfo().isEmpty() && !url.hasQuery() && !url.hasFragment();
}

QString parseWebAddress(const QString& text)
{
    const QUrl url(text.trimmed(), QUrl::StrictMode);
    if (!isOnlyAPlace(url) || (url.scheme() != "https" && url.scheme() != "http"))
        refuseValue(Text::tr("Give an address that begins with https://, and holds no password or query."));
    if (url.scheme() == "http" && !isLoopback(url.host()))
        refuseValue(Text::tr("Plain http is allowed only to this computer. Use https."));
    return url.toString(QUrl::StripTrailingSlash | QUrl::FullyEncoded).remove(QRegularExpression("/$"));
}

QString parseMailServer(const QString& text)
{
    const QUrl url("smtp://" + text.trimmed(), QUrl::StrictMode);
    if (!isOnlyAPlace(url) || !url.path().isEmpty())
        refuseValue(Text::tr("Give the server's name, with its port if that is unusual: mail.example.org:587."));
    return url.authority(QUrl::FullyEncoded);
}

MailSecurity requireTlsBeyondLoopback(MailSecurity security, const QString& server)
{
    if (security == MailSecurity::None && !isLoopback(QUrl("smtp://" + server).host()))
        refuseValue(Text::tr("Mail may go without TLS only to a server on this computer."));
    return security;
}

QString parseSmsSender(const QString& text)
{
    static const QRegularExpression senderName(R"(\A(?=.*[A-Za-z])[A-Za-z0-9 ]{1,11}\z)");
    if (senderName.match(text).hasMatch())
        return text;
    if (!text.startsWith(u'+'))
        refuseValue(Text::tr("Give a number with its country code, or a name of up to 11 letters and digits."));
    return parsePhone(text);
}

QString parseSecret(const QString& text)
{
    if (text.size() > 500 || std::ranges::any_of(text, [](QChar sign) { return !sign.isPrint(); }))
        refuseValue(Text::tr("A secret is one line, of up to 500 characters."));
    return text.trimmed();
}

} // namespace

ProviderFacts factsOf(Provider provider)
{
    switch (provider) {
    case Provider::Stripe:
        return {ServiceKind::Gateway, "Stripe", "https://api.stripe.com", Text::tr("Secret key"), "DIWAN_STRIPE_KEY"};
    case Provider::Smtp:
        return {ServiceKind::Mail, "SMTP", {}, Text::tr("Password"), "DIWAN_SMTP_PASSWORD"};
    case Provider::Twilio:
        return {ServiceKind::Sms, "Twilio", "https://api.twilio.com", Text::tr("Auth token"), "DIWAN_TWILIO_TOKEN"};
    case Provider::Lbma:
        return {ServiceKind::PriceFeed, "LBMA", "https://prices.lbma.org.uk/json"};
    case Provider::MetalsDev:
        break;
    }
    return {ServiceKind::PriceFeed, "metals.dev", "https://api.metals.dev", Text::tr("API key"),
            "DIWAN_METALS_DEV_KEY"};
}

const char* untranslatedTitle(ServiceKind kind)
{
    return std::array{QT_TRANSLATE_NOOP("Text", "Card gateway"), QT_TRANSLATE_NOOP("Text", "Mail"),
                      QT_TRANSLATE_NOOP("Text", "SMS"), QT_TRANSLATE_NOOP("Text", "Price feed")}
        .at(size_t(kind));
}

QString serviceTitle(ServiceKind kind)
{
    return Text::tr(untranslatedTitle(kind));
}

bool ProviderSetup::needsSecret() const
{
    return provider == Provider::Smtp ? !account.isEmpty() : !factsOf(provider).secretVariable.isEmpty();
}

Checked<Credentials> ProviderRequest::check(Validator& validator) const
{
    const auto chosen = validator.required("provider", provider, rule::oneOf<Provider>);
    if (!chosen.value)
        return {};
    const bool isMail = chosen.value == Provider::Smtp;
    const bool isSms = chosen.value == Provider::Twilio;
    const auto unused = [&validator](const QString& name, const QString& text) {
        const Constraint none(
            [](const QString&) -> QString { refuseValue(Text::tr("This provider has no use for it.")); });
        return validator.optional(name, text, none, {});
    };
    static const QRegularExpression sid(R"(\AAC[0-9a-f]{32}\z)");
    constexpr const char* sidMessage = QT_TRANSLATE_NOOP("Text", "An account SID is AC and 32 more characters.");

    // As a secret, since a password may have been typed into it.
    const auto place = validator.secret("address", address.isEmpty() ? factsOf(*chosen.value).usualAddress : address,
                                        Constraint(isMail ? parseMailServer : parseWebAddress));
    const auto user = isMail  ? validator.optional("account", account, rule::label, {})
                      : isSms ? validator.required("account", account, rule::pattern(sid, sidMessage))
                              : unused("account", account);
    const auto from = isMail || isSms
                          ? validator.required("sender", sender, Constraint(isMail ? parseEmail : parseSmsSender))
                          : unused("sender", sender);
    const auto tls = validator.optional("security", security, rule::oneOf<MailSecurity>, MailSecurity::StartTls);
    if (!isMail)
        unused("security", security);
    const Constraint wholePath([](const QString& path) { return QFileInfo(path).absoluteFilePath(); });
    const auto trusted = validator.optional("certificates", certificates, wholePath, {});
    const auto setup = combineInto<ProviderSetup>(
        chosen, place, user, from, validator.across(tls.field, requireTlsBeyondLoopback, tls, place), trusted);
    return combineInto<Credentials>(setup, validator.secret("secret", secret, Constraint(parseSecret)));
}

} // namespace diwan
