// What follows a drill's fault: finishing what it held up, and checking that no money went astray.
#pragma once

#include "services/catalog/services.h"
#include "services/gateways/simulated_gateway.h"

namespace diwan {

/// Asks about pending payments and sends failed messages again, as the schedules would in time, unless a breaker is
/// open. True if nothing was left to do or to wait for.
Task<bool> catchUp(const Services* services);

struct CardMoney {
    ChargesTaken atGateway; ///< By its own records.
    Totals inLedger;

    [[nodiscard]] bool agrees() const { return atGateway.totals == inLedger; }
    [[nodiscard]] QString difference() const;
};

Task<CardMoney> countCardMoney(const Services* services);

} // namespace diwan
