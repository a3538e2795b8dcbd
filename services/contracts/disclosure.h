// The paper that tells a customer the cost, the profit and the price, without which a murabaha is not valid.
#pragma once

#include "models/contracts/contract.h"
#include "services/documents/document.h"

namespace diwan {

/// These are yet to be put on the letterhead. A quote binds nobody, and says so.
Document disclosureOfQuote(const Terms& terms, QDate today);
Document disclosureOfContract(const Contract& contract);

} // namespace diwan
