// What a customer is told about their contract, by e-mail and SMS.
#pragma once

#include "models/contracts/contract.h"
#include "services/notices/notices.h"

namespace diwan {

/// Of its last event, if that concerns the customer.
std::optional<Notice> noticeOfLastEvent(const Reader& reader, const Contract& contract, const QString& institution);
/// Of what is overdue today, or else of the next instalment.
Notice reminderOf(const Reader& reader, const Contract& contract, QDate today, bool hasCard,
                  const QString& institution);

} // namespace diwan
