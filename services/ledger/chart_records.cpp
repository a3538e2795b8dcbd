#include "services/ledger/chart_records.h"

#include "models/ledger/journal.h"

namespace diwan {

Chart loadChart(const Reader& reader)
{
    QList<Fund> funds;
    for (Rows rows = reader.query("SELECT f.code, kind, name FROM fund f LEFT JOIN fund_plan p ON p.code = f.code "
                                  "ORDER BY f.id");
         rows.next();) {
        funds += Fund{rows.text(0), rows.code<FundKind>(1), rows.text(2)};
    }
    QList<LedgerAccount> others;
    // Whatever has been posted to is in the chart, even if nothing gives it a title.
    for (Rows rows = reader.query("SELECT DISTINCT account FROM ledger_balance"); rows.next();)
        others += LedgerAccount{rows.text(0), rows.text(0)};
    for (Rows rows = reader.query("SELECT name, title FROM ledger_account"); rows.next();)
        others += LedgerAccount{rows.text(0), rows.text(1), LedgerAccount::Use::Manual};
    return {funds, others};
}

QList<Currency> LedgerBalances::currencies() const
{
    QList<Currency> all;
    for (const AccountBalance& each : accounts) {
        if (!all.contains(each.balance.currency()))
            all += each.balance.currency();
    }
    std::ranges::sort(all);
    return all;
}

QList<AccountBalance> LedgerBalances::accountsIn(Currency currency) const
{
    QList<AccountBalance> some = accounts;
    some.removeIf([currency](const AccountBalance& each) { return each.balance.currency() != currency; });
    std::ranges::sort(some, comesBeforeInChart, [](const AccountBalance& each) { return LedgerAccount{each.account}; });
    return some;
}

LedgerBalances balancesOn(const Reader& reader, QDate date)
{
    std::map<QString, Totals> byAccount;
    std::map<QString, Totals> byFund;
    for (Rows rows =
             reader.query("SELECT account, fund, currency, SUM(debits) - SUM(credits) FROM ("
                          "SELECT account, fund, currency, debits, credits FROM ledger_balance UNION ALL "
                          "SELECT account, fund, currency, CASE WHEN amount > 0 THEN -amount ELSE 0 END, "
                          "CASE WHEN amount < 0 THEN amount ELSE 0 END "
                          "FROM journal_entry e JOIN journal_line l ON l.entry_id = e.id WHERE e.date > ?) AS moves "
                          "GROUP BY account, fund, currency HAVING SUM(debits) <> 0 OR SUM(credits) <> 0",
                          {date});
         rows.next();) {
        byAccount[rows.text(0)].add(rows.money(3, 2));
        if (rows.text(0).startsWith(account::assets))
            byFund[rows.text(1)].add(rows.money(3, 2));
    }

    const Chart chart = loadChart(reader);
    LedgerBalances result{.date = date};
    for (const auto& [name, totals] : byAccount) {
        for (const Money& balance : totals.amounts()) {
            result.accounts += AccountBalance{name, balance, chart.at(name).title};
            result.debits.add(std::max(balance, Money::zero(balance.currency())));
            result.credits.add(std::max(-balance, Money::zero(balance.currency())));
        }
    }
    result.isBalanced = result.debits == result.credits;
    for (const Fund& fund : chart.funds())
        result.funds += FundBalance{fund.code, byFund[fund.code]};
    return result;
}

} // namespace diwan
