#include "models/contracts/replay.h"

namespace diwan {

namespace {

std::vector<ContractEvent> eventsStandingOn(const Contract& contract, QDate day)
{
    std::vector<ContractEvent> events(contract.events.begin(), contract.events.end());
    for (const ContractEvent& event : contract.events) {
        if (event.kind != EventKind::Reversal || event.date > day)
            continue;
        ContractEvent& reversed = events.at(size_t(event.refersTo) - 1);
        // A sale stands though its down payment bounces.
        if (reversed.kind == EventKind::Sale)
            reversed.amount = Money::zero(contract.currency());
        else
            reversed.kind = EventKind::Reversal;
    }
    std::erase_if(events, [day](const auto& event) { return event.date > day || event.kind == EventKind::Reversal; });
    std::ranges::sort(events, {}, [](const ContractEvent& event) { return std::pair(event.date, event.number); });
    return events;
}

} // namespace

Replay::Replay(const Contract& contract, QDate day)
    : m_contract(contract)
    , m_standing{ContractStatus::Promised, contract.terms.cost, contract.terms.profit}
    , m_receivable(contract.terms)
    , m_plan(contract.terms.start, contract.terms.schedule, contract.terms.profitByMonth)
{
    if (!contract.events.isEmpty() && contract.isUndone())
        m_standing.status = ContractStatus::Cancelled;
    for (const ContractEvent& event : eventsStandingOn(contract, day)) {
        passTimeTo(event.date);
        apply(event);
        if (m_standing.isSold() && m_receivable.outstanding().isZero())
            m_plan.lowerTo(m_standing.zero(), m_day);
    }
    passTimeTo(day);
}

void Replay::passTimeTo(QDate day)
{
    if (m_standing.isSold() && !m_standing.isInHardship && m_contract.lateChargePercent != Decimal())
        m_overdueDays = m_overdueDays + m_receivable.overdueBetween(m_day, day);
    m_day = day;
}

void Replay::apply(const ContractEvent& event)
{
    const Money& amount = event.amount;
    const QString heldIn = event.method ? account::holding(*event.method) : account::suppliers;
    switch (event.kind) {
    case EventKind::Promise:
    case EventKind::Reversal:
        return;
    case EventKind::Deposit:
        m_standing.deposit += amount;
        return m_flows.move(amount, heldIn, account::deposits);
    case EventKind::Purchase:
        m_standing.status = ContractStatus::Purchased;
        m_standing.owedToSupplier = event.method ? m_standing.zero() : amount;
        return m_flows.move(amount, account::inventory, heldIn);
    case EventKind::SupplierPayment:
        m_standing.owedToSupplier += -amount;
        return m_flows.move(amount, account::suppliers, heldIn);
    case EventKind::Possession:
        m_standing.status = ContractStatus::Possessed;
        return;
    case EventKind::Sale:
        return sell(amount, heldIn);
    case EventKind::Cancellation:
    case EventKind::BrokenPromise:
        return cancel(event, heldIn);
    case EventKind::MoveIn:
        return moveIn(amount);
    case EventKind::Payment:
        return pay(amount, heldIn);
    case EventKind::LateChargePayment:
        return receive(amount - payLateCharge(amount, heldIn), heldIn);
    case EventKind::Settlement:
        return settle(event.rebate, amount, heldIn);
    case EventKind::Refund:
        return refund(amount, heldIn);
    case EventKind::Discount:
        return discount(amount, heldIn);
    case EventKind::Waiver: {
        const Money waived = m_receivable.cover(amount);
        m_standing.waived += waived;
        return m_flows.move(waived, account::waivers, account::receivable);
    }
    case EventKind::LateChargeWaiver:
        m_lateChargeWaived += std::min(amount, lateChargeOwed());
        return;
    case EventKind::HardshipStart:
    case EventKind::HardshipEnd:
        m_standing.isInHardship = event.kind == EventKind::HardshipStart;
        return;
    case EventKind::Rescheduling:
        return reschedule(event);
    case EventKind::WriteOff:
        return writeOff();
    }
}

void Replay::sell(const Money& downPayment, const QString& heldIn)
{
    m_standing.status = ContractStatus::Active;
    m_receivable.open(m_day);
    m_deferred = m_standing.profit;
    m_flows.move(m_standing.cost, account::receivable, account::inventory);
    m_flows.move(m_standing.profit, account::receivable, account::deferredProfit);
    receive(std::exchange(m_standing.deposit, m_standing.zero()), account::deposits);
    receive(downPayment, heldIn);
}

// Its cash, and the profit that it has earned, were booked where it came from.
void Replay::moveIn(const Money& paid)
{
    m_standing.status = ContractStatus::Active;
    m_receivable.open(m_day);
    m_standing.paid = m_receivable.cover(m_contract.terms.downPayment + paid);
    m_deferred = unearned();
    m_flows.move(m_receivable.outstanding(), account::receivable, account::movedIn);
    m_flows.move(m_deferred, account::movedIn, account::deferredProfit);
}

void Replay::cancel(const ContractEvent& event, const QString& heldIn)
{
    const Money zero = m_standing.zero();
    const Money cost = m_standing.status == ContractStatus::Promised ? zero : m_standing.cost;
    const Money loss = std::max(cost - event.amount, zero);
    const Money kept = event.kind == EventKind::BrokenPromise ? std::min(loss, m_standing.deposit) : zero;
    m_standing.status = ContractStatus::Cancelled;
    m_standing.owedToSupplier += event.method ? zero : -event.amount;
    m_flows.move(cost - loss, heldIn, account::inventory);
    m_flows.move(event.amount - (cost - loss), heldIn, account::resaleGains);
    m_flows.move(kept, account::deposits, account::inventory);
    m_flows.move(loss - kept, account::resaleLosses, account::inventory);
    receive(std::exchange(m_standing.deposit, zero) - kept, account::deposits);
}

// A customer who pays the quote, or all of the debt ahead of its last month, has settled, whatever it is recorded as.
void Replay::pay(const Money& amount, const QString& heldIn)
{
    const bool maySettle = m_contract.regime != Regime::Aaoifi && amount + unearned() >= m_receivable.outstanding();
    if (const auto now = maySettle ? std::optional(standing()) : std::nullopt; now && now->rebateDue.isPositive()) {
        const bool isEarly = now->schedule.size() > 1 && m_day < now->schedule.at(now->schedule.size() - 2).due;
        if (amount == now->wholeDebt() - now->rebateDue || (isEarly && amount >= now->wholeDebt()))
            return settle(now->rebateDue, amount, heldIn);
    }
    receive(amount, heldIn);
}

void Replay::settle(const Money& mostRebate, const Money& amount, const QString& heldIn)
{
    const Money rebate = m_receivable.cover(mostRebate);
    m_standing.rebate += rebate;
    giveUpProfit(rebate, account::profit);
    m_plan.lowerTo(m_standing.zero(), m_day);
    m_receivable.makeAllDue(m_day);
    receive(amount, heldIn);
}

void Replay::receive(Money amount, const QString& from)
{
    const Money ofPrice = m_standing.isSold() ? m_receivable.cover(amount) : m_standing.zero();
    m_flows.move(ofPrice, from, account::receivable);
    amount += -ofPrice;

    const Money recovered = std::min(amount, m_standing.writtenOff);
    m_flows.move(recovered, from, account::recoveries);
    m_standing.writtenOff += -recovered;
    m_standing.paid += ofPrice + recovered;
    amount += -recovered;

    amount += -payLateCharge(amount, from);
    m_standing.credit += amount;
    m_flows.move(amount, from, account::customerCredit);
}

Money Replay::payLateCharge(const Money& most, const QString& from)
{
    const Money paid = std::min(most, lateChargeOwed());
    if (paid.isZero())
        return paid;
    // Split as a running total, so that many small payments round no differently from one.
    const Fraction rate(m_contract.lateChargePercent);
    const Fraction charityShare = (rate - std::min(rate, Fraction(compensationPercent(m_contract.regime)))) / rate;
    m_lateChargePaid += paid;
    const Money toCharity = m_lateChargePaid.times(charityShare, Rounding::Up) - m_standing.givenToCharity;
    m_standing.givenToCharity += toCharity;
    m_flows.move(toCharity, from, account::charityPayable);
    m_flows.move(paid - toCharity, from, account::compensation);
    return paid;
}

// The credit may have gone, with a payment that bounced. The refund then comes out of what else was paid.
void Replay::refund(const Money& amount, const QString& to)
{
    const Money beyondCredit = amount - std::clamp(m_standing.credit, m_standing.zero(), amount);
    const Money owedAgain =
        m_standing.status == ContractStatus::Active ? std::min(beyondCredit, m_standing.paid) : m_standing.zero();
    m_receivable.uncover(owedAgain);
    m_standing.paid += -owedAgain;
    m_standing.credit += owedAgain - amount;
    m_flows.move(owedAgain, account::receivable, to);
    m_flows.move(amount - owedAgain, account::customerCredit, to);
}

void Replay::discount(const Money& amount, const QString& heldIn)
{
    const Money profit = shareOf(m_standing.profit, amount, m_standing.cost - m_contract.terms.downPayment);
    Money overpaid = m_receivable.lower(amount, profit);
    const auto shareGivenUp = [&](const Money& givenUp) { return shareOf(givenUp, profit, m_standing.profit); };
    const Money ofRebate = shareGivenUp(m_standing.rebate);
    const Money ofProfitWrittenOff = shareGivenUp(m_profitWrittenOff);
    m_standing.cost += -amount;
    m_standing.profit += -profit;
    if (heldIn == account::suppliers)
        m_standing.owedToSupplier += -amount;
    if (m_standing.isSold()) {
        m_flows.move(amount, heldIn, account::receivable);
        giveUpProfit(profit, account::profit);
        // Only what the customer really paid comes back to them. What was forgiven or written off shrinks first.
        const auto shrink = [&](Money& forgone, const Money& most, const QString& bookedIn) {
            const Money part = std::min({overpaid, forgone, most});
            forgone += -part;
            overpaid += -part;
            m_flows.move(part, account::receivable, bookedIn);
            return part;
        };
        shrink(m_standing.rebate, ofRebate, account::profit);
        m_profitWrittenOff += -shrink(m_standing.writtenOff, ofProfitWrittenOff, account::profit);
        shrink(m_standing.writtenOff, overpaid, account::writeOffs);
        shrink(m_standing.waived, overpaid, account::waivers);
        m_standing.paid += -std::min(overpaid, m_standing.paid);
        receive(overpaid, account::receivable);
    } else {
        m_flows.move(amount, heldIn, account::inventory);
        m_plan.lowerTo(m_standing.profit, m_contract.terms.start);
    }
}

void Replay::reschedule(const ContractEvent& event)
{
    if (m_receivable.outstanding().isZero())
        return;
    const Money left = unearned();
    const QList<Instalment> rows = m_receivable.reschedule(event.months, event.firstDue);
    m_plan = EarningPlan(m_day, rows, allotProfit(rows, left, m_contract.terms.recognition));
}

void Replay::writeOff()
{
    const Money owedBack = m_standing.owedBack();
    m_standing.credit += owedBack;
    m_standing.writtenOff += owedBack;
    m_flows.move(owedBack, account::writeOffs, account::customerCredit);

    const Money lost = m_standing.isSold() ? m_receivable.cover(m_receivable.outstanding()) : m_standing.zero();
    if (lost.isZero())
        return;
    m_standing.status = ContractStatus::WrittenOff;
    m_standing.writtenOff += lost;
    m_lateChargeWaived += lateChargeOwed();
    m_profitWrittenOff += std::min(lost, unearned());
    giveUpProfit(lost, account::writeOffs);
}

/// Takes an amount off the receivable: first out of the profit that is still unearned.
void Replay::giveUpProfit(const Money& amount, const QString& ofTheRest)
{
    const Money left = unearned();
    const Money deferred = std::min(amount, left);
    m_deferred += -deferred;
    m_plan.lowerTo(left - deferred, m_day);
    m_flows.move(deferred, account::deferredProfit, account::receivable);
    m_flows.move(amount - deferred, ofTheRest, account::receivable);
}

Money Replay::unearned() const
{
    return m_standing.isSold() ? m_plan.unearnedOn(m_day) : m_standing.zero();
}

Money Replay::lateChargeOwed() const
{
    const Fraction runUp = m_overdueDays * Fraction::percent(m_contract.lateChargePercent) / Fraction(365);
    return Money(runUp.rounded(Rounding::HalfUp), m_contract.currency()) - m_lateChargePaid - m_lateChargeWaived;
}

Standing Replay::standing() const
{
    Standing standing = m_standing;
    standing.schedule = m_receivable.dues();
    if (!standing.isSold()) {
        for (Due& row : standing.schedule)
            row.unpaid = standing.zero();
        return standing;
    }
    standing.outstanding = m_receivable.outstanding();
    if (standing.status == ContractStatus::Active && standing.outstanding.isZero())
        standing.status = ContractStatus::Settled;
    standing.lateCharge = lateChargeOwed();
    standing.unearnedProfit = unearned();
    standing.rebateDue = std::min(rebateDue(m_contract.regime, m_plan, m_day), standing.outstanding);
    standing.arrears = standing.dueBy(m_day.addDays(-1));
    for (const Due& row : std::as_const(standing.schedule)) {
        if (row.unpaid.isPositive() && (!standing.oldestDue.isValid() || row.due < standing.oldestDue))
            standing.oldestDue = row.due;
    }
    standing.daysLate = std::max<qint64>(standing.oldestDue.daysTo(m_day), 0);
    return standing;
}

} // namespace diwan
