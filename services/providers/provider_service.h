// Sets up, tests and removes the providers of a real book. Thread-safe.
#pragma once

#include "models/validation/seen.h"
#include "services/operations/operation_chain.h"
#include "services/providers/provider_accounts.h"

namespace diwan {

struct RealServices;

struct ProviderState {
    ServiceKind kind = ServiceKind::Gateway;
    std::optional<ProviderSetup> setup;
    SecretSource secret = SecretSource::NotNeeded;
};

class ProviderService {
public:
    ProviderService(Runtime& runtime, OperationChain& chain, Book& book, RealServices& real);

    Task<QList<ProviderState>> list(); ///< One for each kind of service.
    Task<ProviderState> set(ProviderRequest request, Seen seen = {});
    Task<> remove(QString service);
    /// Makes one call, outside the retries and the breaker, and says how it went. A test of the mail sends a message to
    /// `recipient`, or else to the sender; one of SMS sends a message only if there is a recipient.
    Task<QString> test(QString service, QString recipient = {});

private:
    Task<QList<ProviderState>> readStates();
    Task<ProviderState> save(Seen seen, Credentials account);
    Task<> turnOff(QString service);
    Task<QString> testInTime(QString service, QString recipient);
    Task<QString> tryOut(ProviderSetup setup, QString recipient);
    [[nodiscard]] ProviderSetup requireSetup(const QString& service) const;

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    RealServices& m_real;
};

Seen seenOf(const std::optional<ProviderSetup>& setup);

} // namespace diwan
