// Zakat on paper. Each document is yet to be put on the letterhead.
#pragma once

#include "models/zakat/calculation.h"
#include "services/documents/document.h"
#include "services/zakat/dues_records.h"
#include "services/zakat/sources_and_uses.h"
#include "services/zakat/workings.h"

namespace diwan {

struct PolicyCalculation {
    NamedPolicy policy;
    Calculation calculation;
};

/// It is marked unless its run was approved.
Document workingPaper(const HolderWorking& working);
/// The working, with what the holder owes and has paid by all runs.
Document statementPaper(const HolderWorking& working, const QList<HolderDues>& dues, QDate today);
/// The first is worked in full, and any others are set beside it.
Document calculationPaper(const QList<PolicyCalculation>& calculations, const QString& payer, QDate today);
Document sourcesAndUsesPaper(const SourcesAndUses& statement);

} // namespace diwan
