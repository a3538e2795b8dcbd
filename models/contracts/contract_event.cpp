#include "models/contracts/contract_event.h"

#include "models/errors/text.h"

namespace diwan {

QString titleOf(EventKind kind)
{
    const std::array<QString, codes<EventKind>.size()> titles{Text::tr("Promise"),
                                                              Text::tr("Security deposit"),
                                                              Text::tr("Purchase"),
                                                              Text::tr("Supplier paid"),
                                                              Text::tr("Possession"),
                                                              Text::tr("Sale"),
                                                              Text::tr("Cancellation"),
                                                              Text::tr("Broken promise"),
                                                              Text::tr("Moved in"),
                                                              Text::tr("Payment"),
                                                              Text::tr("Late charge paid"),
                                                              Text::tr("Settlement"),
                                                              Text::tr("Reversal"),
                                                              Text::tr("Refund"),
                                                              Text::tr("Supplier discount"),
                                                              Text::tr("Waiver"),
                                                              Text::tr("Late charge waived"),
                                                              Text::tr("Hardship began"),
                                                              Text::tr("Hardship ended"),
                                                              Text::tr("Rescheduling"),
                                                              Text::tr("Write-off")};
    return titles.at(size_t(kind));
}

bool ContractEvent::isPaidByCustomer() const
{
    using enum EventKind;
    return amount.isPositive() && isAmong(kind, {Deposit, Sale, Payment, LateChargePayment, Settlement});
}

// What was forgiven stays forgiven, and to undo a discount would raise the price.
bool ContractEvent::isReversible() const
{
    using enum EventKind;
    return isPaidByCustomer() || isAmong(kind, {Settlement, WriteOff})
           || (kind == Refund && method != PaymentMethod::Card);
}

} // namespace diwan
