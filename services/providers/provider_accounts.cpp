#include "services/providers/provider_accounts.h"

#include "models/errors/text.h"
#include "services/gateways/outside_services.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

QString fromEnvironment(const ProviderSetup& setup)
{
    return qEnvironmentVariable(qPrintable(factsOf(setup.provider).secretVariable)).trimmed();
}

} // namespace

ProviderAccounts::ProviderAccounts(Book& book, Runtime& runtime, SecretStore& secrets)
    : m_book(book)
    , m_timers(runtime.timers)
    , m_secrets(secrets)
    , m_known("secrets", CacheSpec::parse("maximumSize=20"), runtime,
              [](const QString&, const Secret& secret) { return !secret.text.isEmpty(); })
{
    if (!book.identity().isSandbox)
        book.readNow(std::bind_front(&ProviderAccounts::reload, this));
}

std::optional<ProviderSetup> ProviderAccounts::setupOf(ServiceKind kind) const
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_setups.find(kind);
    return found == m_setups.end() ? std::nullopt : std::optional(found->second);
}

// Each change is a new row, so that the audit log vouches for where money and messages go.
ProviderAccounts::Snapshot ProviderAccounts::readAll(const Reader& reader)
{
    Snapshot snapshot;
    for (Rows rows = reader.query("SELECT id, service, provider, address, account, sender, security, certificates "
                                  "FROM provider WHERE id IN (SELECT MAX(id) FROM provider GROUP BY service)");
         rows.next();) {
        snapshot.revision = std::max(snapshot.revision, rows.integer(0));
        if (!rows.isNull(2)) {
            snapshot.setups[rows.code<ServiceKind>(1)] = {
                rows.code<Provider>(2),     rows.text(3), rows.text(4), rows.text(5),
                rows.code<MailSecurity>(6), rows.text(7)};
        }
    }
    return snapshot;
}

std::optional<ProviderSetup> ProviderAccounts::storedSetup(const Reader& reader, ServiceKind kind)
{
    const Snapshot snapshot = readAll(reader);
    const auto found = snapshot.setups.find(kind);
    return found == snapshot.setups.end() ? std::nullopt : std::optional(found->second);
}

void ProviderAccounts::reload(const Reader& reader)
{
    adopt(readAll(reader));
}

void ProviderAccounts::adopt(const Snapshot& snapshot)
{
    const std::scoped_lock lock(m_mutex);
    if (snapshot.revision <= m_revision)
        return;
    m_revision = snapshot.revision;
    m_setups = snapshot.setups;
    m_known.evictAll();
}

void ProviderAccounts::store(Transaction& tx, ServiceKind kind, const std::optional<ProviderSetup>& setup)
{
    static const Table table{"provider",
                             {"service", "provider", "address", "account", "sender", "security", "certificates"}};
    const ProviderSetup row = setup.value_or(ProviderSetup());
    tx.insert(table, {kind, setup ? Value(row.provider) : Value(), row.address, row.account, row.sender, row.security,
                      row.certificates});
    tx.afterCommit([this, snapshot = readAll(tx)] { adopt(snapshot); });
    tx.publish(ProvidersChanged());
}

Task<Credentials> ProviderAccounts::credentials(ServiceKind kind)
{
    const std::optional<ProviderSetup> setup = setupOf(kind);
    if (!setup)
        throw Error::failed(notSentCode, Text::tr("\"%1\" is not set up.").arg(serviceTitle(kind)));
    if (!setup->needsSecret())
        co_return Credentials{*setup};
    const QString secret = (co_await secretOf(*setup)).text;
    if (secret.isEmpty()) {
        const ProviderFacts facts = factsOf(setup->provider);
        throw Error::failed(notSentCode, Text::tr("This computer has no secret for %1. Enter it under Settings, "
                                                  "Providers, or give it in %2.")
                                             .arg(facts.title, facts.secretVariable));
    }
    co_return Credentials{*setup, secret};
}

Task<SecretSource> ProviderAccounts::sourceOfSecret(ProviderSetup setup)
{
    if (!setup.needsSecret())
        co_return SecretSource::NotNeeded;
    Outcome<Secret> secret = co_await secretOf(setup).outcome();
    co_return secret.succeeded() ? secret.take().source : SecretSource::Missing;
}

QString ProviderAccounts::nameInKeychain(const ProviderSetup& setup) const
{
    return QStringList{m_book.identity().uuid, codeOf(setup.provider), setup.address}.join(u' ');
}

Task<ProviderAccounts::Secret> ProviderAccounts::secretOf(ProviderSetup setup)
{
    co_return co_await m_known.get(nameInKeychain(setup), [this, setup] { return findSecret(setup); });
}

// The keychain comes first, since its secret is this book's own, and the variable may hold another's live key. The
// patience is less than a call's usual time limit, which would leave it in doubt whether anything was sent.
Task<ProviderAccounts::Secret> ProviderAccounts::findSecret(ProviderSetup setup)
{
    const auto read = [this, name = nameInKeychain(setup)](SecretStore::Answer answer) {
        m_secrets.read(name, std::move(answer));
    };
    if (const QString kept = co_await askKeychain(read, 15s); !kept.isEmpty())
        co_return Secret{kept, SecretSource::Keychain};
    const QString given = fromEnvironment(setup);
    co_return Secret{given, given.isEmpty() ? SecretSource::Missing : SecretSource::Environment};
}

Task<> ProviderAccounts::keepSecret(ProviderSetup setup, QString secret)
{
    const auto write = [&](SecretStore::Answer answer) {
        m_secrets.write(nameInKeychain(setup), secret, std::move(answer));
    };
    if (const QString problem = co_await askKeychain(write, 1min); !problem.isEmpty()) {
        throw Error::failed("no-keychain", Text::tr("%1\nNothing was changed. Leave the secret out, and give it in the "
                                                    "environment variable %2.")
                                               .arg(problem, factsOf(setup.provider).secretVariable));
    }
    m_known.evictAll();
}

Task<QString> ProviderAccounts::askKeychain(std::function<void(SecretStore::Answer)> ask, Duration patience)
{
    struct Reply {
        std::once_flag once;
        std::optional<QString> text;
        Signal came;

        void give(const std::optional<QString>& answer)
        {
            std::call_once(once, [&] {
                text = answer;
                came.raise();
            });
        }
    };
    const auto reply = std::make_shared<Reply>();
    const Timers::Handle alarm = m_timers.after(patience, [reply] { reply->give(std::nullopt); });
    ask([reply](const QString& text) { reply->give(text); });
    co_await reply->came.wait();
    if (!reply->text)
        throw Error::failed(notSentCode, Text::tr("The system's keychain did not answer. It may need to be unlocked."));
    co_return *reply->text;
}

} // namespace diwan
