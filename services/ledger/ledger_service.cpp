#include "services/ledger/ledger_service.h"

#include "services/ledger/posting.h"

namespace diwan {

Task<LedgerBalances> LedgerService::balances()
{
    return m_chain.read(Operation("ledger.balances"), [](const Reader& reader) {
        LedgerBalances result;
        Totals net;
        for (Rows rows = reader.query("SELECT account, currency, SUM(debits - credits) FROM ledger_balance "
                                      "GROUP BY account, currency ORDER BY account, currency");
             rows.next();) {
            result.accounts += AccountBalance{rows.text(0), rows.money(2, 1)};
            net.add(rows.money(2, 1));
        }
        result.isBalanced = std::ranges::all_of(net.amounts(), &Money::isZero);
        for (const QString& fund : fundCodes(reader)) {
            Totals held;
            for (Rows rows = reader.query("SELECT currency, debits - credits FROM ledger_balance "
                                          "WHERE fund = ? AND account LIKE ?",
                                          {fund, QString(account::assets + u'%')});
                 rows.next();) {
                held.add(rows.money(1, 0));
            }
            result.funds += FundBalance{fund, held};
        }
        return result;
    });
}

} // namespace diwan
