// The book's chart of accounts, and the balance of each on any day.
#pragma once

#include "models/ledger/chart.h"
#include "services/storage/reader.h"

namespace diwan {

Chart loadChart(const Reader& reader);

struct AccountBalance {
    QString account;
    Money balance; ///< A debit is positive.
    QString title;
};

struct FundBalance {
    QString fund;
    Totals held;
};

/// A trial balance, and what each fund holds.
struct LedgerBalances {
    QDate date;
    bool isBalanced = true;
    QList<AccountBalance> accounts; ///< Those that had been posted to, by name and then by currency.
    QList<FundBalance> funds;
    Totals debits; ///< Of the debit balances.
    Totals credits; ///< Positive too.

    [[nodiscard]] QList<Currency> currencies() const;
    [[nodiscard]] QList<AccountBalance> accountsIn(Currency currency) const; ///< In the chart's order.
};

/// At the end of that day. It undoes the later entries on the running balances, so a recent day costs little.
LedgerBalances balancesOn(const Reader& reader, QDate date);

} // namespace diwan
