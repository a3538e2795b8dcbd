// The simulated outside services of a sandbox book. None of them uses the network.
#pragma once

#include "models/errors/text.h"
#include "services/gateways/simulated_gateway.h"
#include "services/gateways/simulated_price_feed.h"
#include "services/runtime/runtime.h"

namespace diwan {

/// Takes a real sender's time and has its faults, and delivers nowhere.
class SimulatedSender final : public MessageSender {
public:
    SimulatedSender(const char* name, const SimulatedLine& line)
        : m_name(name)
        , m_line(line)
    {
    }

    Task<> send(Message) override { return m_line.reach(Text::tr(m_name)); }

private:
    const char* m_name;
    const SimulatedLine& m_line;
};

class Sandbox {
public:
    /// Blocks. The runtime must be shut down before this is destroyed.
    Sandbox(const Book& book, Runtime& runtime);

    void setQuality(LineQuality quality);

    /// These two have lines of their own, so that each can be given a fault alone.
    [[nodiscard]] SimulatedLine& gatewayLine() { return m_gatewayLine; }
    [[nodiscard]] SimulatedLine& mailLine() { return m_mailLine; }

    [[nodiscard]] OutsideServices services() { return {&m_gateway, &m_mailer, &m_sms, &m_priceFeed}; }
    [[nodiscard]] SimulatedGateway& gateway() { return m_gateway; }

private:
    SimulatedLine m_gatewayLine;
    SimulatedLine m_mailLine;
    SimulatedLine m_otherLine;
    SimulatedGateway m_gateway;
    SimulatedSender m_mailer;
    SimulatedSender m_sms;
    SimulatedPriceFeed m_priceFeed;
};

} // namespace diwan
