// The price as the customer owes it: instalments, and how much of them is covered. Whatever covers a part of the price,
// a payment or a waiver, goes to the oldest instalment, so one sum says which are paid.
#pragma once

#include "models/contracts/contract.h"

namespace diwan {

class Receivable {
public:
    explicit Receivable(const Terms& terms);

    /// The down payment falls due.
    void open(QDate day) { m_rows.first().due = day; }
    [[nodiscard]] Money outstanding() const { return m_total - m_covered; }
    /// It covers no more than is outstanding, and gives how much that was.
    Money cover(const Money& most);
    void uncover(const Money& amount) { m_covered += -amount; }
    /// Whatever is still owed, or comes to be, is due by this day.
    void makeAllDue(QDate day) { m_allDueOn = day; }
    /// Spreads what is outstanding over equal instalments, and gives them.
    QList<Instalment> reschedule(int months, QDate firstDue);
    /// Lowers every instalment in proportion. Gives what had been covered beyond the new price.
    Money lower(const Money& cost, const Money& profit);

    [[nodiscard]] QList<Due> dues() const;
    /// The sum, over the days after `from` up to `to`, of what was overdue on each, in minor units.
    [[nodiscard]] Fraction overdueBetween(QDate from, QDate to) const;

private:
    template <typename Visit>
    void eachRow(Visit visit) const;

    QList<Instalment> m_rows; ///< The first is the down payment.
    Money m_total;
    Money m_covered;
    QDate m_allDueOn;
};

} // namespace diwan
