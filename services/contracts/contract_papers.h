// The papers that a customer is given. They are yet to be put on the letterhead.
#pragma once

#include "models/contracts/contract_rules.h"
#include "services/documents/document.h"

namespace diwan {

/// The cost, the profit and the price, without which a murabaha is not valid. A quote binds nobody, and says so.
Document disclosureOfQuote(const Terms& terms, QDate today);
/// With the price and the schedule as they stand on that day.
Document disclosureOfContract(const Contract& contract, QDate day);
/// What settles the contract on that day; or, once it is settled, that nothing of the price is owed.
Document settlementLetter(const Contract& contract, QDate day, const SettlementQuote& quote);

} // namespace diwan
