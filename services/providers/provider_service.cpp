#include "services/providers/provider_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/parties/person.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/payments/intents.h"
#include "services/policies/time_limit.h"
#include "services/providers/real_services.h"

#include <QFileInfo>
#include <QUuid>

namespace diwan {

namespace {

constexpr Operation setProvider = declared("providers.set");
constexpr Operation removeProvider = declared("providers.remove");
constexpr Operation testProvider = declared("providers.test");

void requireNothingPending(const Reader& reader, ServiceKind leaving)
{
    if (const qint64 pending = countPendingIntents(reader); pending > 0 && leaving == ServiceKind::Gateway)
        throw Error::refused(
            "payments-pending",
            Text::tr("This gateway is needed until its pending payments are settled: %1.").arg(pending));
}

} // namespace

ProviderService::ProviderService(Runtime& runtime, OperationChain& chain, Book& book, RealServices& real)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_real(real)
{
}

Task<QList<ProviderState>> ProviderService::list()
{
    return m_chain.run(declared("providers.list"), {}, readStates());
}

Task<QList<ProviderState>> ProviderService::readStates()
{
    QList<ProviderState> states;
    for (const ServiceKind kind : {ServiceKind::Gateway, ServiceKind::Mail, ServiceKind::Sms, ServiceKind::PriceFeed}) {
        ProviderState state{kind, m_real.accounts.setupOf(kind)};
        if (state.setup)
            state.secret = co_await m_real.accounts.sourceOfSecret(*state.setup);
        states += state;
    }
    co_return states;
}

Task<ProviderState> ProviderService::set(ProviderRequest request, Seen seen)
{
    return m_chain.run(setProvider, {}, m_chain.validation(std::move(request)),
                       std::bind_front(&ProviderService::save, this, std::move(seen)));
}

Task<ProviderState> ProviderService::save(Seen seen, Credentials account)
{
    const ProviderSetup& setup = account.setup;
    if (m_book.identity().isSandbox)
        throw Error::refused("sandbox", Text::tr("A sandbox uses only simulated services, and takes no provider."));
    if (!setup.certificates.isEmpty() && !QFileInfo(setup.certificates).isFile())
        throw Error::refused("no-file", Text::tr("There is no file of certificates at %1.").arg(setup.certificates));
    const auto requireChangeable = [&](const Reader& reader) {
        const auto before = ProviderAccounts::storedSetup(reader, setup.kind());
        requireUnchanged(seen, seenOf(before));
        if (before && before->address != setup.address)
            requireNothingPending(reader, setup.kind());
    };
    // Also beforehand, since a refused write does not take the new secret out of the keychain again.
    co_await m_book.read("providers.list", requireChangeable);
    if (setup.needsSecret() && !account.secret.isEmpty())
        co_await m_real.accounts.keepSecret(setup, account.secret);
    co_await m_book.write([&](Transaction& tx) {
        requireChangeable(tx);
        m_real.accounts.store(tx, setup.kind(), setup);
        auditSuccess(tx, setProvider.name,
                     {{"provider", codeOf(setup.provider)},
                      {"address", setup.address},
                      {"new_secret", !account.secret.isEmpty()}});
    });
    co_return ProviderState{setup.kind(), setup, co_await m_real.accounts.sourceOfSecret(setup)};
}

ProviderSetup ProviderService::requireSetup(const QString& service) const
{
    const auto kind = parseCode<ServiceKind>(service);
    const std::optional<ProviderSetup> setup = m_real.accounts.setupOf(kind);
    if (!setup)
        throw Error::refused("not-set-up", Text::tr("\"%1\" is not set up.").arg(serviceTitle(kind)));
    return *setup;
}

Task<> ProviderService::remove(QString service)
{
    const QJsonObject arguments{{"service", service}};
    return m_chain.run(removeProvider, arguments, turnOff(std::move(service)));
}

Task<> ProviderService::turnOff(QString service)
{
    const ProviderSetup setup = requireSetup(service);
    co_await m_book.write([&](Transaction& tx) {
        requireNothingPending(tx, setup.kind());
        m_real.accounts.store(tx, setup.kind(), std::nullopt);
        auditSuccess(tx, removeProvider.name, {{"provider", codeOf(setup.provider)}});
    });
    // There may be no keychain.
    if (setup.needsSecret())
        std::ignore = co_await m_real.accounts.keepSecret(setup, {}).outcome();
}

Task<QString> ProviderService::test(QString service, QString recipient)
{
    const QJsonObject arguments{{"service", service}};
    return m_chain.run(testProvider, arguments, testInTime(std::move(service), std::move(recipient)));
}

Task<QString> ProviderService::testInTime(QString service, QString recipient)
{
    const ProviderSetup setup = requireSetup(service);
    TimeLimit limit(untranslatedTitle(setup.kind()), std::chrono::seconds(30), m_runtime.timers);
    const QString result = co_await limit.run(&m_runtime.externalApi, testProvider.name, tryOut(setup, recipient));
    co_await m_book.write([&](Transaction& tx) { auditSuccess(tx, testProvider.name, {{"service", service}}); });
    co_return result;
}

Task<QString> ProviderService::tryOut(ProviderSetup setup, QString recipient)
{
    Message message{.title = Text::tr("A test from Diwan"),
                    .body = Text::tr("This is a test of the messages of %1.").arg(m_book.identity().name),
                    .id = QUuid::createUuid().toString(QUuid::WithoutBraces)};
    if (setup.kind() == ServiceKind::Gateway)
        co_return co_await m_real.stripe.test();
    if (setup.kind() == ServiceKind::Mail) {
        message.address = recipient.isEmpty() ? setup.sender : parseEmail(recipient);
        co_await m_real.mailer.send(message);
        co_return Text::tr("The server took a test message for %1.").arg(message.address);
    }
    if (setup.kind() == ServiceKind::Sms && recipient.isEmpty()) {
        co_await m_real.sms.checkAccount();
        co_return Text::tr("Twilio accepted the account and its token.");
    }
    if (setup.kind() == ServiceKind::Sms) {
        message.address = parsePhone(recipient);
        co_await m_real.sms.send(message);
        co_return Text::tr("Twilio took a test message for %1.").arg(message.address);
    }
    const MetalPrice price = co_await m_real.priceFeed.latest(Metal::Gold, Currency::parse("USD"));
    co_return Text::tr("A gram of gold was %1 on %2.")
        .arg(price.valueOf(Decimal(1)).toStringWithCode(), isoText(price.date));
}

Seen seenOf(const std::optional<ProviderSetup>& setup)
{
    const ProviderSetup stored = setup.value_or(ProviderSetup());
    return {{"provider", setup ? codeOf(stored.provider) : QString()},
            {"address", stored.address},
            {"account", stored.account},
            {"sender", stored.sender},
            {"security", codeOf(stored.security)},
            {"certificates", stored.certificates}};
}

} // namespace diwan
