// Pays zakat out to its eight classes of recipient, from the zakat fund alone. Thread-safe.
#pragma once

#include "models/validation/seen.h"
#include "services/operations/operation_chain.h"
#include "services/zakat/payout_records.h"
#include "services/zakat/sources_and_uses.h"

namespace diwan {

/// What can be paid out today.
struct PayoutRoom {
    Totals fund;
    Totals amil; ///< Under the cap, though the fund may hold less.
    Decimal amilCapPercent;
};

class PayoutService {
public:
    explicit PayoutService(OperationChain& chain);

    void setAmilCap(Decimal percent);

    Task<Recipient> addRecipient(RecipientRequest request);
    /// The recipient is as findRecipient() takes them. `edit` is given their details as they stand.
    Task<Recipient> changeRecipient(QString recipient, std::function<void(RecipientRequest&)> edit, Seen seen = {});
    Task<Page<Recipient>> recipients(QString text, PageRequest page);

    Task<ListedPayout> payOut(PayoutRequest request);
    /// Adds the opposite of a payout on the payout's own day, so that the right one can be entered for that day.
    Task<ListedPayout> reverse(PayoutId id, QString reason);
    Task<Page<ListedPayout>> payouts(QString text, PageRequest page);
    Task<PayoutRoom> room();
    Task<SourcesAndUses> sourcesAndUses(FundPeriodRequest request);

private:
    [[nodiscard]] Decimal amilCap() const;
    void requireAllowed(const Reader& reader, const Payout& payout, QDate today) const;

    OperationChain& m_chain;
    mutable std::mutex m_mutex;
    Decimal m_amilCapPercent;
};

Seen seenOf(const RecipientRequest& recipient);

} // namespace diwan
