// The demo's murabaha portfolio: contracts moved in from elsewhere, newer ones, their payments, and some trouble.
#pragma once

#include "services/catalog/services.h"
#include "services/contracts/contract_service.h"

namespace diwan {

/// `file` is where it writes the contracts that it imports.
Task<> fillContracts(const Services* services, quint32 seed, QString file);
/// All on the day of its promise. The method is that of the down payment.
Task<> takeContractTo(ContractService* contracts, ContractRequest request, ContractStatus status, PaymentMethod method);

} // namespace diwan
