#include "services/ledger/later_days.h"

#include <numeric>

namespace diwan {

Money DayInLedger::total() const
{
    return {std::accumulate(minorUnitsByAccount.begin(), minorUnitsByAccount.end(), qint64{0}), currency};
}

void walkBackTo(const Reader& reader, QDate date, Currency currency, const QString& condition, Values values,
                const std::function<void(const DayInLedger&)>& undo)
{
    values.insert(values.end(), {currency, date});
    Rows rows =
        reader.query("SELECT e.date, account, SUM(amount) FROM journal_line l JOIN journal_entry e "
                     "ON e.id = l.entry_id WHERE "
                         + condition + " AND currency = ? AND e.date > ? GROUP BY e.date, account ORDER BY e.date DESC",
                     values);
    for (bool hasRow = rows.next(); hasRow;) {
        DayInLedger day{currency};
        for (const QDate current = rows.date(0); hasRow && rows.date(0) == current; hasRow = rows.next())
            day.minorUnitsByAccount.insert(rows.text(1), rows.integer(2));
        undo(day);
    }
}

} // namespace diwan
