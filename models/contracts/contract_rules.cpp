#include "models/contracts/contract_rules.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"

namespace diwan {

namespace {

[[noreturn]] void refuseField(const QString& code, const QString& field, const QString& value, const QString& reason)
{
    throw Error::refused(code, Text::tr("The request was refused, and nothing was changed."), {{field, value, reason}});
}

void requireAtMost(const Money& amount, const Money& most, const QString& reason)
{
    if (amount > most)
        refuseField("too-much", "amount", amount.toString(), reason.arg(most.toStringWithCode()));
}

/// No amount means all of it.
Money allOrAtMost(const Money& amount, const Money& all, const QString& reason)
{
    requireAtMost(amount, all, reason);
    return amount.isZero() ? all : amount;
}

/// Its two places take the contract's number and status.
QString whyNotNow(EventKind kind, const Standing& standing)
{
    using enum EventKind;
    const ContractStatus status = standing.status;
    if (status == ContractStatus::Promised && isAmong(kind, {Possession, Sale, Discount, SupplierPayment}))
        return Text::tr("Contract %1 is only %2. The purchase of the asset must come first: one may not sell what one "
                        "does not own.");
    if (status == ContractStatus::Purchased && kind == Sale)
        return Text::tr("Contract %1 is only %2. The institution must take possession of the asset before selling it.");
    if (standing.isSold() && isAmong(kind, {Cancellation, BrokenPromise}))
        return Text::tr("Contract %1 is already %2. A concluded sale binds both sides, and cannot be cancelled.");
    if (kind == Refund)
        return Text::tr("Contract %1 is %2, and the customer has no credit to refund.");
    if (kind == SupplierPayment)
        return Text::tr("Contract %1 is %2, and nothing is owed to its supplier.");
    if (standing.isUnderWay() && !isAmong(kind, {Purchase, Possession}))
        return Text::tr("Contract %1 is only %2. Nothing is owed before the sale: activate it first.");
    if (isAmong(kind, {LateChargePayment, LateChargeWaiver}))
        return Text::tr("Contract %1 is %2, and has no late charge.");
    if (kind == HardshipEnd)
        return Text::tr("Contract %1 is %2, and not in hardship.");
    if (kind == HardshipStart && status == ContractStatus::Active)
        return Text::tr("Contract %1 is %2, and already in hardship.");
    return Text::tr("Contract %1 is already %2.");
}

void requireApplies(const Contract& contract, EventKind kind, const Standing& standing)
{
    if (appliesTo(kind, standing))
        return;
    const bool isStep = isAmong(kind, {EventKind::Purchase, EventKind::Possession, EventKind::Sale});
    throw Error::refused(isStep ? "out-of-order" : "wrong-status",
                         whyNotNow(kind, standing).arg(contract.number, wordFor(standing.status)));
}

void requireNotBefore(const Contract& contract, const ContractEvent& earlier, QDate day)
{
    if (day < earlier.date) {
        throw Error::refused("out-of-order",
                             Text::tr("Contract %1 has an entry of %2 (%3). This cannot be dated earlier.")
                                 .arg(contract.number, isoText(earlier.date), titleOf(earlier.kind)));
    }
}

/// Money that came in may be recorded late, and so may a hardship. A decision rests on all that went before it.
bool mayBeBackdated(EventKind kind)
{
    using enum EventKind;
    return isAmong(kind, {Payment, LateChargePayment, HardshipStart, HardshipEnd});
}

void requireInOrder(const Contract& contract, const ContractEvent& event)
{
    using enum EventKind;
    const bool isHardship = isAmong(event.kind, {HardshipStart, HardshipEnd});
    const ContractEvent* latest = &contract.events.first();
    for (const ContractEvent& earlier : contract.events) {
        const bool binds = !mayBeBackdated(event.kind) || isAmong(earlier.kind, {Sale, Cancellation, BrokenPromise})
                           || (isHardship && isAmong(earlier.kind, {HardshipStart, HardshipEnd}));
        if (binds && earlier.date >= latest->date)
            latest = &earlier;
    }
    requireNotBefore(contract, *latest, event.date);
}

ContractEvent admitReversal(const Contract& contract, ContractEvent event)
{
    const QString entry = QString::number(event.refersTo);
    if (event.refersTo < 1 || event.refersTo > contract.events.size())
        throw Error::refused("unknown-payment", Text::tr("Contract %1 has no entry %2.").arg(contract.number, entry));
    const ContractEvent& reversed = contract.events[event.refersTo - 1];
    if (!reversed.isReversible()) {
        throw Error::refused("not-reversible", Text::tr("Entry %1 of contract %2 (%3) cannot be reversed.")
                                                   .arg(entry, contract.number, titleOf(reversed.kind)));
    }
    if (const ContractEvent* earlier = contract.reversalOf(event.refersTo)) {
        throw Error::refused("already-reversed", Text::tr("Entry %1 of contract %2 was already reversed on %3.")
                                                     .arg(entry, contract.number, isoText(earlier->date)));
    }
    requireNotBefore(contract, reversed, event.date);
    event.amount = reversed.amount;
    return event;
}

/// With no method, the amount comes off what the supplier is owed.
void requireSetOff(const ContractEvent& event, const Standing& standing)
{
    if (!event.method)
        requireAtMost(event.amount, standing.owedToSupplier, Text::tr("The supplier is owed only %1."));
}

void checkDiscount(const ContractEvent& event, const Contract& contract, const Standing& standing)
{
    const Money financed = standing.cost - contract.terms.downPayment;
    if (event.amount >= financed) {
        refuseField(
            "too-much", "amount", event.amount.toString(),
            Text::tr("A discount must be less than the cost that is financed, %1.").arg(financed.toStringWithCode()));
    }
    requireSetOff(event, standing);
}

// A transfer has arrived whether it is wanted or not. Other money need not be taken, and a card is charged now,
// whatever day the payment is dated.
void checkPayment(const ContractEvent& event, const Contract& contract, const Standing& onItsDay)
{
    const bool isChargedLate = event.method == PaymentMethod::Card && event.date < contract.lastDate();
    const Standing standing = isChargedLate ? contract.standingOn(contract.lastDate()) : onItsDay;
    if (standing.wholeDebt().isZero() && event.method != PaymentMethod::Transfer) {
        throw Error::refused("wrong-status", Text::tr("Contract %1 is %2, and nothing is owed. Only a transfer that "
                                                      "has arrived can be recorded, as the customer's credit.")
                                                 .arg(contract.number, wordFor(standing.status)));
    }
}

void checkRescheduling(const ContractEvent& event, const Contract& contract, const Standing& standing)
{
    if (event.firstDue < event.date) {
        refuseField("invalid", "first-due", isoText(event.firstDue),
                    Text::tr("It cannot be before the rescheduling, on %1.").arg(isoText(event.date)));
    }
    const QList<Due> rows = contract.with(event).standingOn(event.date).schedule;
    if (std::ranges::count_if(rows, &Money::isPositive, &Due::unpaid) != event.months) {
        refuseField(
            "invalid", "months", QString::number(event.months),
            Text::tr("%1 cannot be split into so many instalments.").arg(standing.outstanding.toStringWithCode()));
    }
}

} // namespace

std::optional<EventKind> nextStepAfter(ContractStatus status)
{
    constexpr std::array steps{EventKind::Purchase, EventKind::Possession, EventKind::Sale};
    return status < ContractStatus::Active ? std::optional(steps.at(size_t(status))) : std::nullopt;
}

bool appliesTo(EventKind kind, const Standing& standing)
{
    using enum EventKind;
    const ContractStatus status = standing.status;
    switch (kind) {
    case Promise:
    case MoveIn:
    case Reversal:
        return false;
    case Purchase:
    case Possession:
    case Sale:
        return nextStepAfter(status) == kind;
    case Deposit:
    case Cancellation:
    case BrokenPromise:
        return standing.isUnderWay();
    case SupplierPayment:
        return standing.owedToSupplier.isPositive();
    case Payment:
        return standing.isSold() || standing.wholeDebt().isPositive();
    case LateChargePayment:
    case LateChargeWaiver:
        return standing.lateCharge.isPositive();
    case Refund:
        return standing.credit.isPositive();
    case Discount:
        return status != ContractStatus::Promised && status != ContractStatus::Cancelled;
    case HardshipStart:
        return status == ContractStatus::Active && !standing.isInHardship;
    case HardshipEnd:
        return standing.isInHardship;
    case Settlement:
        return status == ContractStatus::Active
               || (status == ContractStatus::Settled && standing.wholeDebt().isPositive());
    case WriteOff:
        return status == ContractStatus::Active || standing.owedBack().isPositive();
    case Waiver:
    case Rescheduling:
        break;
    }
    return status == ContractStatus::Active;
}

ContractEvent admit(const Contract& contract, ContractEvent event)
{
    using enum EventKind;
    if (event.kind == Reversal)
        return admitReversal(contract, event);
    // The status comes first: it explains more than a date does.
    if (event.date < contract.lastDate() && !mayBeBackdated(event.kind))
        requireApplies(contract, event.kind, contract.standingOn(contract.lastDate()));
    requireInOrder(contract, event);
    const Standing standing = contract.standingOn(event.date);
    requireApplies(contract, event.kind, standing);

    switch (event.kind) {
    case Deposit:
        requireAtMost(event.amount, std::max(standing.cost - standing.deposit, standing.zero()),
                      Text::tr("A deposit cannot pass the cost, of which %1 is left."));
        break;
    case Purchase:
        event.amount = standing.cost;
        break;
    case SupplierPayment:
        event.amount = allOrAtMost(event.amount, standing.owedToSupplier, Text::tr("The supplier is owed only %1."));
        break;
    case Sale:
        event.amount = std::max(contract.terms.downPayment - standing.deposit, standing.zero());
        break;
    case Cancellation:
    case BrokenPromise:
        if (standing.status == ContractStatus::Promised && event.amount.isPositive())
            refuseField("invalid", "resold-for", event.amount.toString(), Text::tr("The asset was never bought."));
        requireSetOff(event, standing);
        break;
    case Payment:
        checkPayment(event, contract, standing);
        break;
    case LateChargePayment:
    case LateChargeWaiver:
        event.amount = allOrAtMost(event.amount, standing.lateCharge, Text::tr("The late charge is only %1."));
        break;
    case Settlement:
        event.amount = quoteSettlement(contract, standing, event.rebate).payable;
        break;
    case Refund:
        event.amount = allOrAtMost(event.amount, standing.credit, Text::tr("The customer's credit is only %1."));
        break;
    case Discount:
        checkDiscount(event, contract, standing);
        break;
    case Waiver:
        requireAtMost(event.amount, standing.outstanding, Text::tr("Only %1 is outstanding."));
        break;
    case Rescheduling:
        checkRescheduling(event, contract, standing);
        event.amount = standing.outstanding;
        break;
    case WriteOff:
        event.amount = standing.outstanding + standing.owedBack();
        break;
    default:
        break;
    }
    return event;
}

QString adviceOnLastEvent(const Contract& contract)
{
    Contract before = contract;
    const ContractEvent event = before.events.takeLast();
    if (const QDate due = contract.terms.schedule.first().due; event.kind == EventKind::Sale && due < event.date)
        return Text::tr(
                   "The first instalment was due on %1, before the sale, so it is late at once. Rescheduling moves it.")
            .arg(isoText(due));
    if (event.kind != EventKind::Payment)
        return {};
    const Standing standing = before.standingOn(event.date);
    if (standing.rebateDue.isZero() || event.amount < standing.wholeDebt() - standing.rebateDue
        || contract.standingOn(event.date).rebate > standing.rebate)
        return {};
    return Text::tr("This payment gives no rebate. Settling instead takes only %1, after the rebate of %2 that is due.")
        .arg((standing.wholeDebt() - standing.rebateDue).toStringWithCode(), standing.rebateDue.toStringWithCode());
}

SettlementQuote quoteSettlement(const Contract& contract, const Standing& standing, const std::optional<Money>& rebate)
{
    if (standing.status != ContractStatus::Settled)
        requireApplies(contract, EventKind::Settlement, standing);
    const Money granted = rebate.value_or(standing.rebateDue);
    const auto refuse = [&granted](const QString& reason, const Money& limit) {
        refuseField("bad-rebate", "rebate", granted.toString(), reason.arg(limit.toStringWithCode()));
    };
    if (granted < standing.rebateDue)
        refuse(Text::tr("The contract's regime gives the customer a rebate of at least %1."), standing.rebateDue);
    if (granted > standing.unearnedProfit)
        refuse(Text::tr("A rebate cannot pass the unearned profit, %1."), standing.unearnedProfit);
    if (granted > standing.outstanding)
        refuse(Text::tr("A rebate cannot pass what is outstanding, %1."), standing.outstanding);
    return {granted, standing.wholeDebt() - granted};
}

} // namespace diwan
