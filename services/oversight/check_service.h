// Checks the whole book: its file, its audit chain, its journal, and each kind of record against the ledger.
#pragma once

#include "services/audit/chain_verdict.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class EvidenceService;

struct CheckResult {
    QStringList problems; ///< None means that all is well.
    ChainVerdict chain;
};

class CheckService {
public:
    /// Gives a sentence for each problem that it finds.
    using Inspection = std::function<QStringList(const Reader&)>;

    /// Each service that keeps records gives an inspection of them.
    CheckService(OperationChain& chain, const EvidenceService& evidence, const std::vector<Inspection>& ofRecords);

    /// It reads one snapshot, so work can go on meanwhile.
    Task<CheckResult> examine();
    Task<QStringList> check(); ///< Its problems alone.

private:
    OperationChain& m_chain;
    const EvidenceService& m_evidence;
    std::vector<Inspection> m_inspections;
};

} // namespace diwan
