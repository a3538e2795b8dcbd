#include "models/contracts/receivable.h"

namespace diwan {

Receivable::Receivable(const Terms& terms)
    : m_rows(terms.schedule)
    , m_total(terms.price())
    , m_covered(Money::zero(terms.cost.currency()))
{
    m_rows.prepend({{}, terms.downPayment, m_covered});
}

template <typename Visit>
void Receivable::eachRow(Visit visit) const
{
    Money cover = m_covered;
    for (const Instalment& row : m_rows) {
        const Money covered = std::min(cover, row.amount());
        cover += -covered;
        Due due{row, row.amount() - covered};
        if (due.unpaid.isPositive() && m_allDueOn.isValid())
            due.due = std::min(due.due, m_allDueOn);
        visit(due);
    }
}

Money Receivable::cover(const Money& most)
{
    const Money covered = std::min(most, outstanding());
    m_covered += covered;
    return covered;
}

QList<Instalment> Receivable::reschedule(int months, QDate firstDue)
{
    QList<Instalment> kept;
    Money profitLeft = Money::zero(m_total.currency());
    eachRow([&](const Due& row) {
        const Money covered = row.amount() - row.unpaid;
        const Money profit = shareOf(row.profit, covered, row.amount());
        profitLeft += row.profit - profit;
        if (kept.isEmpty() || covered.isPositive())
            kept += Instalment{row.due, covered - profit, profit};
    });
    const Money each = outstanding().times(Fraction(1) / Fraction(months), Rounding::HalfUp);
    QList<Instalment> added;
    for (Money left = outstanding(); left.isPositive(); left += -added.last().amount()) {
        const bool isLast = added.size() == months - 1;
        const Money amount = isLast ? left : std::clamp(each, Money(1, each.currency()), left);
        added += Instalment{firstDue.addMonths(int(added.size())), amount, Money::zero(each.currency())};
    }
    added = withProfitSpread(added, profitLeft);
    m_rows = kept + added;
    m_allDueOn = {};
    return added;
}

Money Receivable::lower(const Money& cost, const Money& profit)
{
    const auto lowerPart = [this](Money Instalment::* part, const Money& amount) {
        QList<qint64> weights;
        for (qsizetype index = 1; index < m_rows.size(); ++index)
            weights += (m_rows[index].*part).minorUnits();
        for (qsizetype index = 1; const Money& cut : spread(amount, weights))
            m_rows[index++].*part += -cut;
        m_total += -amount;
    };
    lowerPart(&Instalment::principal, cost);
    lowerPart(&Instalment::profit, profit);
    const Money overpaid = std::max(-outstanding(), Money::zero(cost.currency()));
    m_covered += -overpaid;
    return overpaid;
}

QList<Due> Receivable::dues() const
{
    QList<Due> dues;
    dues.reserve(m_rows.size());
    eachRow([&dues](const Due& row) { dues += row; });
    if (!dues.first().due.isValid() || dues.first().unpaid.isZero())
        dues.removeFirst();
    return dues;
}

Fraction Receivable::overdueBetween(QDate from, QDate to) const
{
    Fraction sum(0);
    eachRow([&](const Due& row) {
        if (row.unpaid.isPositive() && row.due < to)
            sum = sum + (Fraction(row.unpaid.minorUnits()) * Fraction(std::max(row.due, from).daysTo(to)));
    });
    return sum;
}

} // namespace diwan
