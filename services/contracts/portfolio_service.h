// Lists and sums the contracts in the book, as they stand today. Thread-safe.
#pragma once

#include "models/contracts/ageing.h"
#include "models/paging/page.h"
#include "services/contracts/contract_service.h"

namespace diwan {

/// The contracts that need looking at for one reason, or that lie behind one figure.
enum class ContractGroup { UnderWay, Arrears, AtRisk30, AtRisk90, Hardship, Credit, CardStopped, Charity };
template <>
inline constexpr std::array codes<ContractGroup>{"under-way", "arrears", "at-risk-30",   "at-risk-90",
                                                 "hardship",  "credit",  "card-stopped", "charity"};

/// As typed. An empty value filters nothing.
struct ContractFilter {
    QString text; ///< Part of the number, the customer or the asset.
    QString status;
    QString group;
    QString band;
    QString dueIn; ///< YYYY-MM: those with something still to fall due in that month.
    QString currency;
};

struct Portfolio {
    qint64 underWay = 0; ///< Promised, purchased or possessed.
    qint64 active = 0;
    qint64 inArrears = 0;
    qint64 stoppedCards = 0;
    Totals outstanding;
    Totals arrears;
    qint64 daysToClose = 0; ///< Up to yesterday, whose profit the ledger lacks for some active contract.
};

struct ExpectedCash {
    QDate month; ///< Its first day.
    qint64 instalments = 0;
    Money amount;
};

/// In one currency.
struct PortfolioReport {
    Ageing ageing;
    Money arrears;
    Money deferredProfit; ///< As the ledger has it, like the two that follow.
    Money charityPayable;
    Money deposits;
    Money customerCredit = Money::zero(arrears.currency());
    Money owedBack = customerCredit; ///< By customers, whose payments bounced after a refund.
    QList<ExpectedCash> expected; ///< From today on, so without the arrears.
};

class PortfolioService {
public:
    PortfolioService(OperationChain& chain, const Clock& clock);

    /// In the order in which they were created. It also sorts by created, id, customer, asset, status, price and
    /// outstanding.
    Task<Page<ContractView>> list(ContractFilter filter, PageRequest page);
    Task<Portfolio> summary();
    /// One for each currency that has contracts, in the order of the codes.
    Task<QList<PortfolioReport>> reports();

private:
    OperationChain& m_chain;
    const Clock& m_clock;
};

} // namespace diwan
