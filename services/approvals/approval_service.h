// Lists what waits for a second operator, and approves, rejects or withdraws it. Thread-safe.
#pragma once

#include "services/operations/approval_records.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct ApprovalOutcome {
    ApprovalId id;
    std::optional<Error> error; ///< None if it was carried out.
};

/// As typed.
struct LimitRequest {
    struct Valid {
        Currency currency;
        std::optional<Money> limit;
    };

    QString amount; ///< Empty to lift the limit.
    QString currency;

    Checked<Valid> check(Validator& validator) const;
};

class ApprovalService {
public:
    ApprovalService(Runtime& runtime, OperationChain& chain, Book& book);
    Q_DISABLE_COPY_MOVE(ApprovalService)

    Task<Page<Approval>> list(ApprovalFilter filter, PageRequest page);
    Task<Approval> show(ApprovalId id);

    /// Checks it again and carries it out, in the name of whoever asked. If it is refused now, it goes on waiting.
    Task<Approval> approve(ApprovalId id);
    /// In turn. One that fails does not stop the rest.
    Task<QList<ApprovalOutcome>> approveAll(QList<ApprovalId> ids);
    Task<Approval> reject(ApprovalId id, QString reason);
    Task<Approval> withdraw(ApprovalId id); ///< One's own.

    Task<QList<Money>> limits();
    Task<QList<Money>> setLimit(LimitRequest request);

private:
    Task<Approval> carryOut(ApprovalId id);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
};

} // namespace diwan
