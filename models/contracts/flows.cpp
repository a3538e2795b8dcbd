#include "models/contracts/flows.h"

namespace diwan {

void Flows::move(const Money& amount, const QString& debit, const QString& credit)
{
    if (amount.isZero())
        return;
    for (Flow& flow : m_flows) {
        if (flow.debit == debit && flow.credit == credit) {
            flow.amount += amount;
            return;
        }
    }
    m_flows += Flow{debit, credit, amount};
}

Flows Flows::operator-(const Flows& other) const
{
    Flows difference = *this;
    for (const Flow& flow : other.m_flows)
        difference.move(-flow.amount, flow.debit, flow.credit);
    return difference;
}

QList<JournalLine> Flows::lines() const
{
    JournalEntry entry;
    for (const auto& [debit, credit, amount] : m_flows) {
        if (amount.isNegative())
            entry.move(-amount, credit, debit);
        else
            entry.move(amount, debit, credit);
    }
    return entry.lines;
}

} // namespace diwan
