// What is asked of the book's accounts as a whole.
#pragma once

#include "services/storage/transaction.h"
#include "services/zakat/book_view.h"

namespace diwan {

/// Published when accounts, their holders, their balances or their exemptions are written.
struct AccountsChanged {};

struct AccountCount {
    qint64 accounts = 0;
    qint64 neverExempt = 0;
};

/// Those that have a balance by the view's day. The view must be the reader's current one.
std::map<Currency, AccountCount> accountsByCurrency(const Reader& reader, const BookView& view);
QList<Currency> currenciesOfAccounts(const Reader& reader);
/// The book's own first, then those of its accounts.
QList<Currency> currenciesInUse(const Reader& reader, Currency ofBook);
bool hasAccountsIn(const Reader& reader, Currency currency);

/// SQL for who stands for a holder now. One who has no account left is carried on by the holder of their last, who
/// takes over what they owe and have paid.
QString successorSql(const QString& holder);
/// SQL for a holder, and those who ever had one of the accounts that they have now.
QString withPredecessorsSql(const QString& holder);
PartyId successorOf(const Reader& reader, PartyId holder);

/// How the operator knows a holder: by their id in the imported file, or else by the number of their one account.
inline QString holderReference(const QString& identity)
{
    return identity.section(u':', 1);
}

struct AccountMove {
    AccountId account;
    PartyId from;
    PartyId to;
};
void moveAccounts(Transaction& tx, std::span<const AccountMove> moves);

} // namespace diwan
