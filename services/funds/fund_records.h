// The book's funds, and what each may spend.
#pragma once

#include "models/donations/fund.h"
#include "services/storage/transaction.h"

namespace diwan {

struct FundsChanged {};

void requireRoomForFund(const QStringList& funds);
void addFund(Transaction& tx, const Fund& fund);
/// All but its code and its kind, on which gifts were made and which never change.
void storeFundPlan(Transaction& tx, const Fund& fund);

QList<Fund> allFunds(const Reader& reader);
Fund loadFund(const Reader& reader, const QString& typed); ///< Refuses an unknown one.
void requireOpen(const Fund& fund);

Totals raisedBy(const Reader& reader, const QString& fund); ///< Gifts, net of refunds.
/// All that the fund holds, a waqf's principal too.
Totals heldBy(const Reader& reader, const Fund& fund);
/// What it may spend today. Money that is on its way back to a card is not counted.
Totals spendableBy(const Reader& reader, const Fund& fund);

Money lowestHeldSince(const Reader& reader, const Fund& fund, Currency currency, QDate date, QDate today);

/// These refuse an amount that would overdraw the fund on that date or on any since, and name what there is.
void requireSpendable(const Reader& reader, const Fund& fund, const Money& amount, QDate date, QDate today);
void requireRefundable(const Reader& reader, const Fund& fund, const Money& amount, QDate date, QDate today);

/// Funds whose spending or returns in the ledger are not the sum of their records.
QStringList fundProblems(const Reader& reader);

} // namespace diwan
