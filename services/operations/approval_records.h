// Requests that wait for a second operator, and what became of them.
#pragma once

#include "models/money/money.h"
#include "models/paging/page.h"
#include "services/access/operation.h"
#include "services/storage/transaction.h"

namespace diwan {

/// One fact that an approver is shown. Both parts are in no language, so that any desk finds the same ones.
struct Term {
    QString name;
    QString value;

    bool operator==(const Term&) const = default;
};

/// Work that has passed its checks, and is about to be done.
struct Proposal {
    QString operation;
    QJsonObject request; ///< As typed: all that is needed to ask for it again.
    std::optional<Money> amount;
    QList<Term> terms; ///< What it comes to now. The first says what it is about, and empty ones are left out.
    QString key; ///< The request's idempotency key.
    QString preparedBy; ///< If the work is another's, whoever may approve it needs nobody else.
    bool isRoutine = false; ///< It needs no approval, though it may have waited for one under an earlier limit.
};

enum class ApprovalStatus { Waiting, Approved, Rejected, Withdrawn };
template <>
inline constexpr std::array codes<ApprovalStatus>{"waiting", "approved", "rejected", "withdrawn"};

struct Approval {
    ApprovalId id;
    QString operation;
    QString askedBy;
    QDateTime asked;
    std::optional<Money> amount;
    QList<Term> terms;
    ApprovalStatus status = ApprovalStatus::Waiting;
    QString decidedBy;
    QDateTime decided;
    QString reason; ///< Of a rejection, or of a withdrawal that nobody asked for.

    [[nodiscard]] bool isFor(const Proposal& work) const
    {
        return operation == work.operation && amount == work.amount && terms == work.terms;
    }
};

enum class ApprovalFilter { Waiting, Decided, All };
template <>
inline constexpr std::array codes<ApprovalFilter>{"waiting", "decided", "all"};

struct ApprovalsChanged {};

struct Filed {
    ApprovalId id;
    bool wasWaiting = false; ///< The same had been asked for already, and nothing was added.
};
/// Audits it.
Filed fileRequest(Transaction& tx, const Proposal& proposal);
/// Audits it. Refuses a request that is not waiting.
void decideRequest(Transaction& tx, ApprovalId id, ApprovalStatus status, const QString& decidedBy,
                   const QString& reason = {});

/// Withdraws every request that waits, as the operator of the transaction.
void withdrawAllRequests(Transaction& tx, const QString& reason);

Approval loadApproval(const Reader& reader, ApprovalId id); ///< Refuses an unknown one.
/// Of one that is waiting. Refuses a paper that was changed from outside.
QJsonObject requestOf(const Reader& reader, ApprovalId id);
/// It also sorts by asked and amount.
Page<Approval> listApprovals(const Reader& reader, ApprovalFilter filter, const PageRequest& page);
QStringList approvalProblems(const Reader& reader);

/// The price, in each currency that has one, above which an activation waits.
QList<Money> activationLimits(const Reader& reader);
void storeActivationLimit(Transaction& tx, Currency currency, const std::optional<Money>& limit);
/// Once any currency has a limit, a price in one that has none is above it.
bool isAboveActivationLimit(const Reader& reader, const Money& price);

} // namespace diwan
