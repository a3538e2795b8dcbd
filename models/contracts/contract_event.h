// One thing that happened to a contract. Events are only ever added, and all else about a contract follows from them.
#pragma once

#include "models/keys/id.h"
#include "models/ledger/journal.h"

namespace diwan {

using EventId = Id<struct ContractEventTag>;

enum class EventKind {
    Promise,
    Deposit, ///< Hamish jiddiyyah.
    Purchase, ///< With no method, the supplier is paid later.
    SupplierPayment,
    Possession,
    Sale, ///< Its amount is what the deposit leaves of the down payment.
    Cancellation, ///< Its amount is what the asset fetched, if it had been bought.
    BrokenPromise, ///< The same, and the deposit bears the loss.
    MoveIn, ///< The first event of a contract that was sold elsewhere. Its amount is the instalments paid there.
    Payment,
    LateChargePayment,
    Settlement,
    Reversal,
    Refund,
    Discount,
    Waiver,
    LateChargeWaiver,
    HardshipStart,
    HardshipEnd,
    Rescheduling,
    WriteOff,
};
template <>
inline constexpr std::array codes<EventKind>{
    "promise",      "deposit",        "purchase", "supplier-payment", "possession",          "sale",
    "cancellation", "broken-promise", "move-in",  "payment",          "late-charge-payment", "settlement",
    "reversal",     "refund",         "discount", "waiver",           "late-charge-waiver",  "hardship-start",
    "hardship-end", "rescheduling",   "write-off"};

QString titleOf(EventKind kind);

inline bool isAmong(EventKind kind, std::initializer_list<EventKind> kinds)
{
    return std::ranges::find(kinds, kind) != kinds.end();
}

struct ContractEvent {
    EventKind kind;
    QDate date;
    Money amount;
    std::optional<PaymentMethod> method;
    Money rebate = Money::zero(amount.currency()); ///< Of a settlement.
    int months = 0; ///< Of a rescheduling, as is `firstDue`.
    QDate firstDue;
    int refersTo = 0; ///< The number of the event that it reverses, or to whose card it refunds.
    QString reason;
    int number = 0; ///< Within its contract, from 1, in the order of recording.
    EventId id;
    IntentId intent;

    [[nodiscard]] bool isPaidByCustomer() const;
    [[nodiscard]] bool isReversible() const;
};

} // namespace diwan
