// The balances of the ledger's accounts and funds.
#pragma once

#include "services/operations/operation_chain.h"

namespace diwan {

struct AccountBalance {
    QString account;
    Money balance; ///< A debit is positive.
};

struct FundBalance {
    QString fund;
    Totals held;
};

struct LedgerBalances {
    bool isBalanced = true;
    QList<AccountBalance> accounts;
    QList<FundBalance> funds;
};

class LedgerService {
public:
    explicit LedgerService(OperationChain& chain)
        : m_chain(chain)
    {
    }

    Task<LedgerBalances> balances();

private:
    OperationChain& m_chain;
};

} // namespace diwan
