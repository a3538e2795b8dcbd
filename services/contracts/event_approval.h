// The events of a contract that need a second operator, and how they wait for one.
#pragma once

#include "services/contracts/event_request.h"
#include "services/operations/four_eyes.h"

namespace diwan {

/// Those that can give money back or give up a claim, and the sale.
inline constexpr std::array approvedEvents{
    EventKind::Sale,       EventKind::Cancellation,     EventKind::BrokenPromise, EventKind::Payment,
    EventKind::Settlement, EventKind::Reversal,         EventKind::Refund,        EventKind::Discount,
    EventKind::Waiver,     EventKind::LateChargeWaiver, EventKind::WriteOff};

/// For an event that has been admitted. It lets any other kind pass.
void requireFourEyesFor(Transaction& tx, const EventRequest& request, const Contract& contract,
                        const ContractEvent& event);
EventRequest eventRequestFrom(const QJsonObject& kept);

} // namespace diwan
