// Contracts in the book. Their terms never change; each event is a row of its own, with its journal entries.
#pragma once

#include "models/contracts/contract.h"
#include "services/storage/transaction.h"

namespace diwan {

/// A contract was made, or something happened to one.
struct ContractChanged {};

inline constexpr QLatin1String contractEventTable("contract_event");
/// In place of that, as the source of what an event changes on other days than its own.
inline constexpr QLatin1String contractAdjustment("contract_adjustment");

/// What its card payments and its notices are filed under.
QString topicOf(const Contract& contract);

/// Stores a contract that has its first event, and gives it its id. Refuses a number that is taken.
void insertContract(Transaction& tx, Contract& contract, PartyId supplier);
/// Stores one more event and its journal entries. It checks no rule. What falls in a closed period goes into the open
/// one.
void appendEvent(Transaction& tx, Contract& contract, const ContractEvent& event);

/// None if there is no such contract, or its import was undone.
ContractId findContract(const Reader& reader, const QString& number);
/// The latest with that number. Refuses an unknown one.
Contract loadContract(const Reader& reader, const QString& number);
/// In the order of the ids.
QList<Contract> loadContracts(const Reader& reader, const QList<ContractId>& ids);

} // namespace diwan
