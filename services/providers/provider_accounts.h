// Which provider the book uses for each service, and its secret. Thread-safe. The set-up is the book's, and a secret is
// kept for one book and one address, so that neither another book nor a changed address can make use of it.
#pragma once

#include "services/policies/cache.h"
#include "services/providers/provider.h"
#include "services/runtime/runtime.h"
#include "services/secrets/keychain.h"
#include "services/storage/book.h"

namespace diwan {

struct ProvidersChanged {};

enum class SecretSource { NotNeeded, Missing, Keychain, Environment };
template <>
inline constexpr std::array codes<SecretSource>{"not-needed", "missing", "keychain", "environment"};

class ProviderAccounts {
public:
    /// Blocks.
    ProviderAccounts(Book& book, Runtime& runtime, SecretStore& secrets);

    [[nodiscard]] std::optional<ProviderSetup> setupOf(ServiceKind kind) const;
    /// As the book has it, which another process may have changed a moment ago.
    static std::optional<ProviderSetup> storedSetup(const Reader& reader, ServiceKind kind);
    /// Throws "not-sent" if the service is not set up, or its secret is not to be had.
    Task<Credentials> credentials(ServiceKind kind);
    Task<SecretSource> sourceOfSecret(ProviderSetup setup);

    /// Follows a change by another process.
    void reload(const Reader& reader);
    /// Nothing turns the service off.
    void store(Transaction& tx, ServiceKind kind, const std::optional<ProviderSetup>& setup);
    /// An empty secret removes it. Throws "no-keychain".
    Task<> keepSecret(ProviderSetup setup, QString secret);

private:
    struct Secret {
        QString text;
        SecretSource source = SecretSource::Missing;
    };

    struct Snapshot {
        std::map<ServiceKind, ProviderSetup> setups;
        qint64 revision = 0;
    };

    static Snapshot readAll(const Reader& reader);
    void adopt(const Snapshot& snapshot);
    [[nodiscard]] QString nameInKeychain(const ProviderSetup& setup) const;
    Task<Secret> secretOf(ProviderSetup setup);
    Task<Secret> findSecret(ProviderSetup setup);
    Task<QString> askKeychain(std::function<void(SecretStore::Answer)> ask, Duration patience);

    Book& m_book;
    Timers& m_timers;
    SecretStore& m_secrets;
    Cache<QString, Secret> m_known;
    mutable std::mutex m_mutex;
    std::map<ServiceKind, ProviderSetup> m_setups;
    qint64 m_revision = 0;
};

} // namespace diwan
