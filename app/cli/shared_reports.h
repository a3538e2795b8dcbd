// The reports that several commands give. Each is defined beside the commands of its noun.
#pragma once

#include "app/cli/invocation.h"

namespace diwan {

struct ChainVerdict;
struct Collections;
struct DonationRequest;
struct StatementsMade;

/// Takes a gift, and gives its receipt.
Report takeGift(Invocation& call, const DonationRequest& request);
/// It fails if any charge did not reach the gateway.
Report collectionsReport(const Collections& done);
Report statementsReport(const StatementsMade& made);
/// Adds `ok` and `problems`, and fails the report if there are any.
Report& addCheckResult(Report& report, const QStringList& problems);
/// Adds the first bad entry, and how much of the log is signed.
Report& addChainVerdict(Report& report, const ChainVerdict& verdict);

inline constexpr auto figures = ReportColumn::Align::End;

inline QJsonValue timeOrNull(const QDateTime& time)
{
    return time.isValid() ? QJsonValue(time.toString(Qt::ISODate)) : QJsonValue();
}

} // namespace diwan
