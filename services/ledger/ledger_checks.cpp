#include "services/ledger/ledger_checks.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

Totals sumOfRows(Rows rows)
{
    Totals totals;
    while (rows.next())
        totals.add(rows.money(1, 0));
    return totals;
}

} // namespace

QStringList journalProblems(const Reader& reader)
{
    QStringList problems;
    for (Rows rows = reader.query("SELECT entry_id, currency, SUM(amount) FROM journal_line "
                                  "GROUP BY entry_id, currency, fund HAVING SUM(amount) <> 0 LIMIT 20");
         rows.next();) {
        problems += Text::tr("Journal entry %1 is out of balance by %2.")
                        .arg(rows.text(0), rows.money(2, 1).toStringWithCode());
    }
    for (Rows rows = reader.query(
             "SELECT account, currency, SUM(amount) FROM ("
             "SELECT account, currency, fund, amount, CASE WHEN amount > 0 THEN amount ELSE 0 END AS debit "
             "FROM journal_line UNION ALL "
             "SELECT account, currency, fund, credits - debits, -debits FROM ledger_balance) AS moves "
             "GROUP BY account, currency, fund HAVING SUM(amount) <> 0 OR SUM(debit) <> 0 LIMIT 20");
         rows.next();) {
        problems += rows.integer(2) == 0 ? Text::tr("The debits of %1 differ from its journal lines.").arg(rows.text(0))
                                         : Text::tr("The balance of %1 differs from its journal lines by %2.")
                                               .arg(rows.text(0), rows.money(2, 1).toStringWithCode());
    }
    // An entry need only be held to the last closing before it, since each closes more than those before.
    for (Rows rows =
             reader.query("SELECT id, date FROM journal_entry e WHERE date <= (SELECT last_day FROM closed_period "
                          "WHERE last_entry < e.id ORDER BY last_day DESC LIMIT 1) LIMIT 20");
         rows.next();) {
        problems +=
            Text::tr("Journal entry %1 is dated %2, in a period that had been closed.").arg(rows.text(0), rows.text(1));
    }
    return problems;
}

Totals ledgerBalanceOf(const Reader& reader, const QString& account)
{
    return sumOfRows(
        reader.query("SELECT currency, debits - credits FROM ledger_balance WHERE account = ?", {account}));
}

QStringList differencesFromLedger(const Reader& reader, const QString& account, const QString& sql,
                                  const Values& values)
{
    return differencesFromLedger(reader, account, sumOfRows(reader.query(sql, values)));
}

QStringList differencesFromLedger(const Reader& reader, const QString& account, const Totals& recorded)
{
    const Totals booked = ledgerBalanceOf(reader, account);
    QStringList problems;
    for (const Money& amount : recorded.amounts() + booked.amounts()) {
        const Currency currency = amount.currency();
        if (recorded.in(currency) != booked.in(currency)) {
            problems +=
                Text::tr("The ledger has %1 in %2, but its records come to %3.")
                    .arg(booked.in(currency).toStringWithCode(), account, recorded.in(currency).toStringWithCode());
        }
    }
    problems.removeDuplicates();
    return problems;
}

} // namespace diwan
