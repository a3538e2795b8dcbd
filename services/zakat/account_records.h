// The accounts on which zakat is assessed, pooled by holder and currency.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

/// Published when accounts, their holders or their balances are written.
struct AccountsChanged {};

/// One holder's accounts in one currency.
struct Pool {
    PartyId holder;
    qint64 accounts = 0; ///< Those that had a balance by the day.
    Money wealth;
    qint64 checksum = 0; ///< Of those accounts with their holder. The checksums of pools add up.
};

struct AccountCount {
    qint64 accounts = 0;
    qint64 checksum = 0; ///< It changes when an account passes to another holder.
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
    /// Whether the book has since been given a balance for the day or before it.
    [[nodiscard]] bool isOutdated(const Reader& reader) const;
};

PartyId lastHolder(const Reader& reader);
/// The holder of the account that comes so many after those of `after`, in order of holders; none past the end.
PartyId holderOfLaterAccount(const Reader& reader, PartyId after, qint64 accounts);

/// The book's own first, then those of its accounts.
QList<Currency> currenciesInUse(const Reader& reader, Currency ofBook);

} // namespace diwan
