// The balances that hledger finds in an export, and Diwan's own in the same form: "assets:cash 19.99 USD".
#pragma once

#include "services/ledger/chart_records.h"
#include "tests/support/tool_output.h"

namespace diwan {

/// The test also fails unless each entry balances with no conversion, and every account and currency is declared.
inline QStringList balancesByHledger(const QString& journal, const QStringList& query = {})
{
    outputOf("hledger",
             {"-f", journal, "check", "balancednoautoconversion", "accounts", "commodities", "ordereddates"});
    const QString csv =
        outputOf("hledger", QStringList{"-f", journal, "balance", "--flat", "--no-total", "-O", "csv"} + query);
    QStringList balances;
    for (const QString& row : csv.split(u'\n', Qt::SkipEmptyParts).mid(1)) {
        for (const QString& amount : row.section(u'"', 3, 3).split(", "))
            balances += row.section(u'"', 1, 1) + u' ' + amount;
    }
    balances.sort();
    return balances;
}

inline QStringList nonZeroBalances(const LedgerBalances& ledger)
{
    QStringList balances;
    for (const AccountBalance& each : ledger.accounts) {
        if (!each.balance.isZero())
            balances += each.account + u' ' + each.balance.toStringWithCode();
    }
    balances.sort();
    return balances;
}

} // namespace diwan
