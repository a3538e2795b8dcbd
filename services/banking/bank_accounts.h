// Tells which names in the statements stand for one account: a format may give an IBAN, a number, or none.
#pragma once

#include "services/banking/bank_statement.h"
#include "services/jobs/job.h"
#include "services/storage/transaction.h"

namespace diwan {

/// By the names alone. A number could be that of any account that has only a name, or none.
bool mayBeOneAccount(const QString& one, const QString& other);

/// Keeps the operator's answer that the two are one, for as long as that import stands.
void noteOneAccount(Transaction& tx, JobId job, const QString& one, const QString& other);

/// The names of each account. Two are one account if an operator said so, or if a statement of one leads into
/// one of the other. `statements` has the oldest first.
QList<QStringList> accountsOf(const Reader& reader, const QList<BankStatement>& statements);

} // namespace diwan
