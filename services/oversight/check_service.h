// Checks the whole book: its file, its audit chain, its journal, and each kind of record against the ledger.
#pragma once

#include "services/operations/operation_chain.h"

namespace diwan {

class CheckService {
public:
    /// Gives a sentence for each problem that it finds.
    using Inspection = std::function<QStringList(const Reader&)>;

    /// Each service that keeps records gives an inspection of them.
    CheckService(OperationChain& chain, const std::vector<Inspection>& ofRecords);

    /// No problems means that all is well. It reads one snapshot, so work can go on meanwhile.
    Task<QStringList> check();

private:
    OperationChain& m_chain;
    std::vector<Inspection> m_inspections;
};

} // namespace diwan
