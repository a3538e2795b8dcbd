// A card gateway for a sandbox book. Like a real one it keeps its own records, which outlive a crash.
#pragma once

#include "services/gateways/gateway_listing.h"
#include "services/gateways/outside_services.h"
#include "services/gateways/simulated_line.h"
#include "services/storage/book.h"

namespace diwan {

enum class SandboxCard {
    Ok,
    Declined,
    LostReply, ///< The money is taken, and the first answer is lost.
};
template <>
inline constexpr std::array codes<SandboxCard>{"ok", "declined", "lost-reply"};

struct ChargesTaken {
    qint64 count = 0;
    Totals totals;
};

class SimulatedGateway final : public PaymentGateway, public GatewayListing {
public:
    /// Blocks to open its records. The executor must be shut down before this is destroyed.
    SimulatedGateway(const Book& book, const SimulatedLine& line, Executor& executor, const Clock& clock);

    [[nodiscard]] QString parseCard(const QString& token) const override;
    Task<Charge> charge(ChargeRequest request) override;
    Task<std::optional<Charge>> find(ChargeRequest request) override;
    Task<ListingPage> list(ListingRequest request) override;

    Task<ChargesTaken> taken(); ///< The totals are net of refunds.

private:
    QString m_merchant; ///< The book's own id: a new book at an old path starts with no charges.
    const SimulatedLine& m_line;
    Database m_records;
};

/// For a sandbox book that has been copied, so that its earlier charges can be found and refunded. Blocks.
void copySimulatedCharges(const BookLocation& fromBook, const BookLocation& toBook);

} // namespace diwan
