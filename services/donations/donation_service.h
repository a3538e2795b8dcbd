// Takes one donation: checks it, collects it, records it and sends its receipt. Thread-safe.
#pragma once

#include "services/donations/donation_records.h"
#include "services/donations/donation_request.h"
#include "services/donations/fund_cache.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"
#include "services/payments/request_keys.h"

namespace diwan {

struct Receipt {
    QString number; ///< Empty while the payment is pending.
    Money amount;

    [[nodiscard]] bool isPending() const { return number.isEmpty(); }
};

class DonationService {
public:
    DonationService(Runtime& runtime, Book& book, OperationChain& chain, Payments& payments, Notices& notices,
                    FundCache& funds);
    Q_DISABLE_COPY_MOVE(DonationService)

    Task<Receipt> give(DonationRequest request);
    /// Has an earlier gift to the zakat fund pay a holder's zakat, or with no holder, nobody's. Gives what is left of
    /// it.
    Task<Money> assign(QString receipt, QString holder);

    /// Records a gift that has been received, queues its receipt and audits it. `alsoRecord` adds rows for the same
    /// audit entry to vouch for.
    RecordedDonation complete(Transaction& tx, const Donation& donation, const QString& operation,
                              const std::function<void(DonationId)>& alsoRecord = {});

private:
    struct Gift {
        Person donor;
        Donation donation;
        QString card;
        RequestKey key;
    };

    Task<Gift> check(DonationRequest request);
    Task<Receipt> take(Gift gift);
    Task<Receipt> takeByCard(Gift gift);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Payments& m_payments;
    Notices& m_notices;
    FundCache& m_funds;
};

} // namespace diwan
