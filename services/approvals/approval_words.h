// A request in the operator's language.
#pragma once

#include "services/operations/approval_records.h"

namespace diwan {

QString titleOf(const Approval& approval); ///< "Refund of a gift"
QString titleOf(const Term& term);
QString valueOf(const Term& term);
QString titleOf(ApprovalStatus status);
/// Its terms in one line.
QString summaryOf(const Approval& approval);

} // namespace diwan
