#include "ui/contracts/event_words.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

QString EventWords::action(EventKind kind)
{
    const std::array<QString, codes<EventKind>.size()> actions{tr("Record promise"),
                                                               tr("Take deposit"),
                                                               tr("Record purchase"),
                                                               tr("Pay supplier"),
                                                               tr("Record possession"),
                                                               tr("Conclude sale"),
                                                               tr("Cancel contract"),
                                                               tr("Record broken promise"),
                                                               tr("Import contracts"),
                                                               tr("Take payment"),
                                                               tr("Take late charge"),
                                                               tr("Settle"),
                                                               tr("Reverse"),
                                                               tr("Refund credit"),
                                                               tr("Pass on supplier discount"),
                                                               tr("Waive"),
                                                               tr("Waive late charge"),
                                                               tr("Record hardship"),
                                                               tr("End hardship"),
                                                               tr("Reschedule"),
                                                               tr("Write off")};
    return actions.at(size_t(kind));
}

Cell EventWords::status(const Standing& standing)
{
    if (standing.status == ContractStatus::Active && standing.isInHardship)
        return {tr("In hardship"), Tone::Info};
    if (standing.arrears.isPositive())
        return {tr("%Ln days late", nullptr, forPlural(standing.daysLate)), Tone::Warning};
    if (standing.status == ContractStatus::Active)
        return {titleOf(standing.status), Tone::Success};
    return {titleOf(standing.status), standing.isUnderWay() ? Tone::Info : Tone::Neutral};
}

QString EventWords::ofMoneyIn(const ContractEvent& event)
{
    if (event.amount.isZero())
        return {};
    return (event.method == PaymentMethod::Card ? tr("The card will be charged %1.")
                                                : tr("A payment of %1 will be recorded."))
        .arg(formatMoney(event.amount));
}

QString EventWords::ofPurchase(const Contract& contract, const ContractEvent& event)
{
    const QString sentence = !event.method ? tr("%1 will be owed to %2.")
                             : contract.terms.directCosts.isZero()
                                 ? tr("A payment of %1 to %2 will be recorded.")
                                 : tr("Payments of %1, to %2 and for the direct costs, will be recorded.");
    return sentence.arg(formatMoney(event.amount), contract.supplier);
}

QString EventWords::ofCancellation(const ContractEvent& event, const Standing& before, const Standing& after)
{
    QStringList sentences{tr("The contract will end, with no sale.")};
    if (const Money loss = before.cost - event.amount; before.status != ContractStatus::Promised && loss.isPositive()) {
        sentences += tr("The loss on the asset is %1, of which the deposit bears %2.")
                         .arg(formatMoney(loss), formatMoney(before.deposit + before.credit - after.credit));
    }
    return sentences.join(u' ');
}

QString EventWords::effect(const Contract& contract, const ContractEvent& event, const Standing& before,
                           const Standing& after)
{
    const QString amount = formatMoney(event.amount);
    switch (event.kind) {
    case EventKind::Deposit:
        return ofMoneyIn(event) + u' ' + tr("It stays the customer's, and counts towards the price at the sale.");
    case EventKind::Purchase:
        return ofPurchase(contract, event);
    case EventKind::SupplierPayment:
        return tr("A payment of %1 to %2 will be recorded.").arg(amount, contract.supplier);
    case EventKind::Possession:
        return tr("The institution now holds the asset, and bears its risk until the sale. No money moves.");
    case EventKind::Sale:
        return tr("The asset will be sold for %1, which can never rise.").arg(formatMoney(after.price())) + u' '
               + ofMoneyIn(event);
    case EventKind::Cancellation:
    case EventKind::BrokenPromise:
        return ofCancellation(event, before, after);
    case EventKind::Settlement:
        return tr("Outstanding %1, less a rebate of %2, plus charges of %3.")
                   .arg(formatAmount(before.outstanding), formatAmount(event.rebate),
                        formatAmount(before.wholeDebt() - before.outstanding))
               + u' ' + ofMoneyIn(event);
    case EventKind::Reversal:
        return (event.method == PaymentMethod::Card ? tr("%1 will go back to the card.")
                                                    : tr("The entry of %1 stays in the book, and is undone."))
            .arg(amount);
    case EventKind::Refund:
        return (event.method == PaymentMethod::Card ? tr("%1 will go back to the card.")
                                                    : tr("A refund of %1 will be recorded."))
            .arg(amount);
    case EventKind::Discount:
        return tr("The price will fall from %1 to %2.").arg(formatAmount(before.price()), formatMoney(after.price()));
    case EventKind::Waiver:
    case EventKind::LateChargeWaiver:
        return tr("%1 will be forgiven. This cannot be undone.").arg(amount);
    case EventKind::HardshipStart:
        return tr("Late charges, reminders and card collections will stop.");
    case EventKind::HardshipEnd:
        return tr("Late charges, reminders and card collections will go on from this day.");
    case EventKind::Rescheduling:
        return tr("The instalments will be %1, and the last is due on %2. Nothing is added to the price.")
            .arg(formatMoney(after.dueBy(event.firstDue)), formatDate(after.schedule.last().due));
    case EventKind::WriteOff:
        return tr("%1 will leave the books. The debt is not forgiven: later payments are recoveries.").arg(amount);
    default:
        return after.rebate == before.rebate
                   ? ofMoneyIn(event)
                   : ofMoneyIn(event) + u' '
                         + tr("It earns a rebate of %1.").arg(formatMoney(after.rebate - before.rebate));
    }
}

QString EventWords::whatIsLeft(const Standing& standing)
{
    QStringList sentences;
    if (standing.status == ContractStatus::Settled)
        sentences += tr("The contract will be settled.");
    if (standing.status == ContractStatus::Active)
        sentences += tr("The customer will owe %1.").arg(formatMoney(standing.outstanding));
    if (standing.arrears.isPositive())
        sentences += tr("%1 of it is in arrears.").arg(formatMoney(standing.arrears));
    if (standing.lateCharge.isPositive())
        sentences += tr("A late charge of %1 is left.").arg(formatMoney(standing.lateCharge));
    if (standing.credit.isPositive())
        sentences += tr("%1 will be the customer's credit, to refund.").arg(formatMoney(standing.credit));
    return sentences.join(u' ');
}

QString EventWords::whatWillHappen(const Contract& contract, const ContractEvent& event)
{
    const Contract changed = contract.with(event);
    const QString what = effect(contract, event, contract.standingOn(event.date), changed.standingOn(event.date));
    return QString(what + u' ' + whatIsLeft(changed.standingOn(changed.lastDate()))).simplified();
}

QString EventWords::whatHappened(const Contract& contract)
{
    const ContractEvent& event = contract.events.last();
    switch (event.kind) {
    case EventKind::Promise:
        return tr("%1 is promised. Record the purchase of its asset next.").arg(contract.number);
    case EventKind::Purchase:
        return tr("The asset of %1 is bought. Record its possession next.").arg(contract.number);
    case EventKind::Possession:
        return tr("The asset of %1 is in the institution's possession. It can now be sold.").arg(contract.number);
    case EventKind::Sale:
        return tr("%1 is active.").arg(contract.number);
    case EventKind::Settlement:
        return tr("%1 is settled, for %2.").arg(contract.number, formatMoney(event.amount));
    default:
        return event.amount.isZero()
                   ? tr("Recorded on %1: %2.").arg(contract.number, titleOf(event.kind))
                   : tr("Recorded on %1: %2, %3.").arg(contract.number, titleOf(event.kind), formatMoney(event.amount));
    }
}

} // namespace diwan
