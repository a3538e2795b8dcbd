// The operation that records each kind of event, and an event as the audit log and a card's intent hold it.
#pragma once

#include "models/contracts/contract.h"
#include "services/operations/operation_chain.h"

namespace diwan {

Operation operationOf(EventKind kind);
QJsonObject describeEvent(const Contract& contract, const ContractEvent& event);
/// Of one whose money moves by card.
ContractEvent describedEvent(const QJsonObject& described);
void auditLastEvent(Transaction& tx, const Contract& contract);

} // namespace diwan
