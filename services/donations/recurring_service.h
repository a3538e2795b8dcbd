// Gifts that a donor has asked to make again and again by card. Each due date is charged once, however many processes
// collect and whenever they stop. Thread-safe.
#pragma once

#include "services/donations/donation_service.h"
#include "services/donations/recurring_records.h"
#include "services/payments/collections.h"

namespace diwan {

/// As typed. RecurringService checks the fund and the card against the book.
struct RecurringRequest {
    struct Valid {
        Person donor;
        Money amount;
        Recurrence recurrence;
    };

    Person donor;
    QString amount;
    QString currency;
    QString fund;
    QString card;
    QString every;
    QString firstDue;
    QString times;
    QString key;

    Checked<Valid> check(Validator& validator) const;
};

class RecurringService {
public:
    RecurringService(Runtime& runtime, OperationChain& chain, Book& book, Payments& payments,
                     DonationService& donations);
    Q_DISABLE_COPY_MOVE(RecurringService)

    /// Charges nothing: the next collection does.
    Task<RecurringGift> add(RecurringRequest request);
    Task<Page<RecurringGift>> list(bool onlyDeclined, PageRequest page);

    /// Every date up to today, those that were missed too. A gift's dates go in order, and a decline holds the rest.
    Task<Collections> collect();
    /// The same for the schedule, which is to hear of an outage as its failure.
    Task<> collectOnSchedule();
    /// Charges a declined gift again, to a new card if one is given.
    Task<Collections> retry(RecurringId id, QString card);
    Task<RecurringGift> skip(RecurringId id);
    Task<RecurringGift> cancel(RecurringId id);

private:
    Task<Collections> collectAll();
    Task<Collections> collectOne(RecurringId id);
    Task<Collections> retryNow(RecurringId id, QString card);
    std::optional<Intent> openNextDate(Transaction& tx, RecurringId id);
    QString complete(Transaction& tx, const Intent& intent);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    Payments& m_payments;
    DonationService& m_donations;
};

} // namespace diwan
