// How an adapter reaches its provider. Thread-safe.
#pragma once

#include "services/gateways/outside_services.h"
#include "services/network/transfers.h"
#include "services/providers/provider_accounts.h"

#include <QJsonObject>

namespace diwan {

class ProviderLine {
public:
    ProviderLine(ServiceKind kind, ProviderAccounts& accounts, Transfers& transfers)
        : m_kind(kind)
        , m_accounts(accounts)
        , m_transfers(transfers)
    {
    }

    [[nodiscard]] bool isSetUp() const { return m_accounts.setupOf(m_kind).has_value(); }
    [[nodiscard]] Task<Credentials> credentials() const { return m_accounts.credentials(m_kind); }
    [[nodiscard]] Task<TransferResult> run(Transfer transfer) const { return m_transfers.run(std::move(transfer)); }

    /// Gives a whole answer, of any status. With none, it throws "not-sent", or `codeIfUnsure`.
    [[nodiscard]] Task<TransferResult> ask(Provider provider, Transfer transfer,
                                           QString codeIfUnsure = "no-answer") const;

private:
    ServiceKind m_kind;
    ProviderAccounts& m_accounts;
    Transfers& m_transfers;
};

/// A request to a path under the provider's address.
Transfer webRequest(const ProviderSetup& setup, const QString& path, const FormFields& query = {});
QJsonObject jsonObjectOf(const TransferResult& result); ///< Empty if the body is not one.

/// A provider's own code or id, such as "insufficient_funds"; nothing if it is anything else. Its sentences are never
/// repeated, since they may quote a secret or a person.
QString plainWord(const QJsonValue& value);

} // namespace diwan
