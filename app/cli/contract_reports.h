// A contract as every command on it prints it.
#pragma once

#include "app/cli/report.h"
#include "services/contracts/contract_service.h"

namespace diwan {

Report termsReport(const Terms& terms);
/// Without its tables.
Report contractSummary(const ContractView& view);
Report contractReport(const ContractView& view);
Report settlementReport(const SettlementView& settlement);

} // namespace diwan
