// The accounts on which zakat is assessed, pooled by holder and currency.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

/// One holder's accounts in one currency.
struct Pool {
    PartyId holder;
    qint64 accounts = 0; ///< Those that had a balance by the day.
    Money wealth;
    qint64 sumOfIds = 0; ///< Of those accounts: it shows when one was counted in place of another.
};

struct AccountCount {
    qint64 accounts = 0;
    qint64 sumOfIds = 0;
};

/// The balances as they stood on a day, and as the book knew them up to a row: later imports are not seen.
struct BalanceView {
    QDate day;
    qint64 lastBalanceId = 0;

    static BalanceView current(const Reader& reader, QDate day);

    /// In order, for holders after `after` and up to `upTo`. Each account counts with its latest balance.
    [[nodiscard]] std::vector<Pool> pools(const Reader& reader, PartyId after, PartyId upTo) const;
    /// How many accounts have a balance by the day, in each currency.
    [[nodiscard]] std::map<Currency, AccountCount> accountsByCurrency(const Reader& reader) const;
};

/// The last holder of each run of about `accountsEach` accounts. No holder is split between two.
std::vector<PartyId> holderBoundaries(const Reader& reader, qint64 accountsEach);

/// The book's own first, then those of its accounts.
QList<Currency> currenciesInUse(const Reader& reader, Currency ofBook);

} // namespace diwan
