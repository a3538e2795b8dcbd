// Each holder's results in a zakat run.
#pragma once

#include "models/zakat/assessment.h"
#include "services/zakat/run_records.h"

namespace diwan {

using ResultId = Id<struct ResultTag>;

struct HolderResult {
    PartyId holder;
    qint64 accounts = 0;
    Assessment assessment;
};

struct ListedResult {
    ResultId id;
    QString holder;
    QString identity; ///< requireHolder() always finds them by it.
    qint64 accounts = 0;
    Assessment assessment;
};

/// Besides the code of a verdict or of a concern, a filter can show these.
inline constexpr QLatin1String anyException("exceptions");
inline constexpr QLatin1String newlyLiable("new"); ///< Those who owed nothing in the run before.

struct ResultFilter {
    QString text; ///< Part of the holder's name or reference.
    QString show; ///< Empty for all.
    PartyId holder;
};

QStringList resultFilterCodes();
/// The holder; or, if the run has no result for them, the one whom they carry on, if it has.
PartyId holderInRun(const Reader& reader, RunId run, PartyId holder);

/// Made beforehand, since the writer is what a large run waits for.
Values rowOfResult(RunId run, const HolderResult& result);
void insertResults(Transaction& tx, const std::vector<Values>& rows);
/// In the order in which the holders were imported. It also sorts by holder, date, base and due.
Page<ListedResult> listResults(const Reader& reader, const Claims& claims, RunId run, const ResultFilter& filter,
                               const PageRequest& page);

} // namespace diwan
