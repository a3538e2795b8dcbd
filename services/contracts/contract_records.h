// Contracts in the book. Their terms never change; each step is a row of its own, with its journal entry.
#pragma once

#include "models/contracts/contract.h"
#include "services/storage/transaction.h"

namespace diwan {

/// A contract was made, or took a step.
struct ContractChanged {
    ContractId contract;
};

/// Stores it as promised on the day of its first step. Refuses a number that is taken.
ContractId insertContract(Transaction& tx, const Contract& contract, PartyId supplier);
/// Refuses an unknown number.
Contract loadContract(const Reader& reader, const QString& number);

struct Step {
    ContractStatus status;
    QDate date;
    PaymentMethod method = PaymentMethod::Cash; ///< Of the down payment, at the sale.
    IntentId intent;
};

/// Refuses a step that may not come next.
void recordStep(Transaction& tx, Contract& contract, const Step& step);

/// Where the ledger's murabaha accounts, or a schedule, do not come to what the contracts say.
QStringList contractProblems(const Reader& reader);

/// For SQL: the status of the contract `c`.
inline constexpr QLatin1String
    statusOfContract("(SELECT s.status FROM contract_step s WHERE s.contract_id = c.id ORDER BY s.id DESC LIMIT 1)");

} // namespace diwan
