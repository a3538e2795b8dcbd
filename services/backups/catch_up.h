// Asks the gateway what it did after the backup from which the book was restored. The question is kept in the book
// until it has a whole answer, and asking twice books nothing twice. Thread-safe.
#pragma once

#include "services/gateways/gateway_listing.h"
#include "services/gateways/outside_services.h"
#include "services/policies/call_policy.h"
#include "services/storage/book.h"

namespace diwan {

/// The latest restore, and what it has left to do.
struct Restoration {
    QDateTime restored;
    QDateTime lastEntry; ///< Of the backup.
    QString kept; ///< What was in the book's place, if anything was.
    bool isAskingOwed = false; ///< Never while the book has no gateway.
    qint64 inSuspense = 0; ///< Charges and refunds that were found, and still wait for an operator.

    [[nodiscard]] QString inWords() const;
};

struct CaughtUp {};

class CatchUp {
public:
    CatchUp(Book& book, PaymentGateway* gateway, CallPolicy& policy);

    /// Does nothing unless it is owed. If it fails, it stays owed.
    Task<> run();
    [[nodiscard]] std::optional<Restoration> latest(const Reader& reader) const;

private:
    [[nodiscard]] bool canAsk() const { return m_listing && isSetUp(m_gateway); }
    /// Gives the number whose outcome is still open.
    Task<qint64> accountForAll(ListingRequest request);

    Book& m_book;
    PaymentGateway* m_gateway;
    GatewayListing* m_listing;
    CallPolicy& m_policy;
};

} // namespace diwan
