// Gives back a gift, or part of it, and never more than is left of it. Thread-safe.
#pragma once

#include "services/donations/stored_gift.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

/// As typed.
struct RefundRequest {
    struct Valid {
        std::optional<Decimal> amount;
        std::optional<PaymentMethod> method;
        QString reason;
    };

    QString donation; ///< Its receipt number or its key.
    QString amount; ///< All that is left, if empty.
    QString method; ///< The way that the gift came, if empty.
    QString reason;
    QString key;

    Checked<Valid> check(Validator& validator) const;
};

struct Refund {
    QString receipt;
    Money amount;
    Money left; ///< Of the gift.
    bool isPending = false;
};

class RefundService {
public:
    RefundService(OperationChain& chain, Book& book, Payments& payments, Notices& notices);
    Q_DISABLE_COPY_MOVE(RefundService)

    Task<Refund> refund(RefundRequest request);

private:
    struct Begun {
        QString receipt;
        Money amount;
        IntentId intent; ///< None if it is done already.
        std::optional<Intent> opened; ///< None if an earlier request opened it.
    };

    Task<Refund> refundNow(RefundRequest request, RefundRequest::Valid valid);
    Begun begin(Transaction& tx, const RefundRequest& request, const RefundRequest::Valid& valid);
    void record(Transaction& tx, const StoredGift& gift, const Money& amount, PaymentMethod method,
                const QString& reason, IntentId intent);

    OperationChain& m_chain;
    Book& m_book;
    Payments& m_payments;
    Notices& m_notices;
};

} // namespace diwan
