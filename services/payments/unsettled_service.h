// The card payments that wait for an operator, one by one, and the two ways to deal with them. Thread-safe.
#pragma once

#include "models/paging/page.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

struct UnsettledPayment {
    IntentId id;
    IntentStatus status = IntentStatus::Pending; ///< Or in suspense.
    QString purpose;
    Money amount;
    bool isRefund = false;
    QDateTime opened;
    QString gatewayKey; ///< By which it is found at the gateway.
    QString problem;
};

/// As typed: what the operator found in the gateway's own records.
struct Ruling {
    enum class Finding { Made, NotMade };
    struct Valid {
        Finding finding;
        QString reference;
        QString reason;
    };

    IntentId payment;
    QString finding;
    QString reference; ///< The gateway's, of a payment that was made.
    QString reason;

    Checked<Valid> check(Validator& validator) const;
};
template <>
inline constexpr std::array codes<Ruling::Finding>{"made", "not-made"};

class UnsettledService {
public:
    UnsettledService(OperationChain& chain, Book& book, Payments& payments);

    /// Those in suspense, and the pending ones that nobody is collecting; the oldest first.
    Task<Page<UnsettledPayment>> list(PageRequest page);
    /// Settles a pending payment on the operator's word.
    Task<Settlement> resolve(const Ruling& ruling);
    /// Refunds money in suspense to its card. It gives a completed or a pending settlement.
    Task<Settlement> giveBack(IntentId payment);

private:
    Task<Settlement> applyRuling(IntentId id, Ruling::Valid ruling);
    Task<Settlement> refundSuspense(IntentId id);

    OperationChain& m_chain;
    Book& m_book;
    Payments& m_payments;
};

} // namespace diwan
