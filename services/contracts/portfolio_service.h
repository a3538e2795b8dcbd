// Lists and sums the contracts in the book, as they stand today. Thread-safe.
#pragma once

#include "models/paging/page.h"
#include "services/contracts/contract_service.h"

namespace diwan {

struct ContractFilter {
    QString text; ///< Part of the number, the customer or the asset.
    QString status;
    bool isInArrearsOnly = false;
    bool isUnderWayOnly = false; ///< Those that await a step.
};

struct Portfolio {
    qint64 underWay = 0; ///< Promised, purchased or possessed.
    qint64 active = 0;
    qint64 inArrears = 0;
    Totals outstanding;
    Totals arrears;
};

class PortfolioService {
public:
    PortfolioService(OperationChain& chain, const Clock& clock);

    /// In the order in which they were created. It also sorts by created, id, customer, asset, status and price.
    Task<Page<ContractView>> list(ContractFilter filter, PageRequest page);
    Task<Portfolio> summary();

private:
    OperationChain& m_chain;
    const Clock& m_clock;
};

} // namespace diwan
