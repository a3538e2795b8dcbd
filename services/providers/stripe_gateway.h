// Stripe's payment intents and refunds, on a payment method that is saved there. Diwan never sees a card's number.
#pragma once

#include "services/gateways/gateway_listing.h"
#include "services/providers/provider_line.h"

namespace diwan {

class StripeGateway final : public PaymentGateway, public GatewayListing {
public:
    StripeGateway(ProviderLine line, QString bookId, const Clock& clock)
        : m_line(line)
        , m_bookId(std::move(bookId))
        , m_clock(clock)
    {
    }

    [[nodiscard]] bool isSetUp() const override { return m_line.isSetUp(); }
    /// "cus_…/pm_…": a customer, and a payment method of theirs.
    [[nodiscard]] QString parseCard(const QString& token) const override;
    void requireAmount(const Money& amount, bool isRefund) const override;
    Task<Charge> charge(ChargeRequest request) override;
    Task<std::optional<Charge>> find(ChargeRequest request) override;
    Task<ListingPage> list(ListingRequest request) override;

    /// Moves no money. It gives what the operator should know.
    Task<QString> test();

private:
    Task<TransferResult> call(QString path, FormFields fields, QString idempotencyKey = {});
    Task<std::optional<Charge>> lookUp(ChargeRequest request);

    ProviderLine m_line;
    QString m_bookId; ///< Marks its payments, since several books may share an account.
    const Clock& m_clock;
};

} // namespace diwan
