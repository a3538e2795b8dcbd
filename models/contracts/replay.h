// Works out where a contract stands on a day, and what that has moved in the ledger, from its events in the order of
// their dates. So a backdated payment leaves the same state as one that came in order, and a reversed one the same as
// none. It refuses nothing: an event that others have overtaken does as much as is still possible.
#pragma once

#include "models/contracts/flows.h"
#include "models/contracts/receivable.h"

namespace diwan {

class Replay {
public:
    /// The contract must outlive it.
    Replay(const Contract& contract, QDate day);

    [[nodiscard]] Standing standing() const;
    /// All but the earning of profit, which the ledger may have only up to an earlier day.
    [[nodiscard]] const Flows& flows() const { return m_flows; }
    /// What has gone from deferred profit to income.
    [[nodiscard]] Money earned() const { return m_deferred - unearned(); }

private:
    void passTimeTo(QDate day);
    void apply(const ContractEvent& event);
    void sell(const Money& downPayment, const QString& heldIn);
    void moveIn(const Money& paid);
    void cancel(const ContractEvent& event, const QString& heldIn);
    void pay(const Money& amount, const QString& heldIn);
    void settle(const Money& mostRebate, const Money& amount, const QString& heldIn);
    void receive(Money amount, const QString& from);
    Money payLateCharge(const Money& most, const QString& from);
    void refund(const Money& amount, const QString& to);
    void discount(const Money& amount, const QString& heldIn);
    void reschedule(const ContractEvent& event);
    void writeOff();
    void giveUpProfit(const Money& amount, const QString& ofTheRest);

    [[nodiscard]] Money unearned() const;
    [[nodiscard]] Money lateChargeOwed() const;

    const Contract& m_contract;
    QDate m_day;
    Standing m_standing; ///< But for what standing() works out.
    Receivable m_receivable;
    EarningPlan m_plan;
    Flows m_flows;
    Money m_deferred = m_standing.zero(); ///< Profit that was deferred, and not given up since.
    Money m_profitWrittenOff = m_standing.zero();
    Fraction m_overdueDays{0}; ///< Minor units times days.
    Money m_lateChargePaid = m_standing.zero();
    Money m_lateChargeWaived = m_standing.zero();
};

} // namespace diwan
