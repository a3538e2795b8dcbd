// Made-up metal prices for a sandbox book: believable, and the same for a day whenever it is asked.
#pragma once

#include "services/gateways/outside_services.h"
#include "services/gateways/simulated_line.h"

namespace diwan {

/// Roughly what a US dollar buys. Refuses a currency that the simulation does not know.
Decimal simulatedDollarRate(Currency currency);
MetalPrice simulatedPrice(Metal metal, Currency currency, QDate day);

class SimulatedPriceFeed final : public PriceFeed {
public:
    SimulatedPriceFeed(const SimulatedLine& line, const Clock& clock)
        : m_line(line)
        , m_clock(clock)
    {
    }

    Task<MetalPrice> latest(Metal metal, Currency currency) override;

private:
    const SimulatedLine& m_line;
    const Clock& m_clock;
};

} // namespace diwan
