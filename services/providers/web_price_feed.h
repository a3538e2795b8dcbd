// Metal prices from the LBMA or from metals.dev, whichever the book is set up with.
#pragma once

#include "services/providers/provider_line.h"

namespace diwan {

class WebPriceFeed final : public PriceFeed {
public:
    WebPriceFeed(ProviderLine line, const Clock& clock)
        : m_line(line)
        , m_clock(clock)
    {
    }

    [[nodiscard]] bool isSetUp() const override { return m_line.isSetUp(); }
    Task<MetalPrice> latest(Metal metal, Currency currency) override;

private:
    Task<MetalPrice> fromLbma(ProviderSetup setup, Metal metal, Currency currency);
    Task<MetalPrice> fromMetalsDev(Credentials account, Metal metal, Currency currency);

    ProviderLine m_line;
    const Clock& m_clock;
};

} // namespace diwan
