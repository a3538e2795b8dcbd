// Lists and edits the book's zakat policies. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/zakat/policy_records.h"

namespace diwan {

struct PolicyEdit {
    struct Valid {
        QString name;
        ZakatPolicy rules;
    };

    QString name;
    PolicyRequest rules;
    /// If given, it is refused unless this is the latest version; 0 means that the name must be new.
    std::optional<int> replaces;

    Checked<Valid> check(Validator& validator) const;
};

class ZakatPolicyService {
public:
    explicit ZakatPolicyService(OperationChain& chain);
    Q_DISABLE_COPY_MOVE(ZakatPolicyService)

    Task<PolicyShelf> shelf();
    /// As the next version of that name, unless nothing differs from the latest.
    Task<NamedPolicy> save(PolicyEdit edit);
    Task<NamedPolicy> putInForce(QString name);

private:
    OperationChain& m_chain;
};

} // namespace diwan
