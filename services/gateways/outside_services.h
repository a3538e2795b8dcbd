// What Diwan asks of the services outside it. Their tasks run on `externalApi`, and throw Error when they fail.
#pragma once

#include "models/zakat/metal_price.h"
#include "services/runtime/task.h"

namespace diwan {

struct ChargeRequest {
    QString key; ///< The gateway charges at most once for a key.
    Money amount;
    QString card; ///< A token. It is never stored or logged.
};

struct Charge {
    bool isApproved = false;
    QString reference; ///< The gateway's own.
};

class PaymentGateway {
public:
    virtual ~PaymentGateway() = default;

    /// Refuses a token that cannot be a card's, without a call.
    [[nodiscard]] virtual QString parseCard(const QString& token) const = 0;
    /// If it throws, the money may or may not have been taken.
    virtual Task<Charge> charge(ChargeRequest request) = 0;
    /// Gives nothing only if no charge with this key was made, or can still be.
    virtual Task<std::optional<Charge>> find(QString key) = 0;
};

struct Message {
    QString address;
    QString title;
    QString body;
};

/// E-mail or SMS.
class MessageSender {
public:
    virtual ~MessageSender() = default;

    /// An Error means that the message did not leave.
    virtual Task<> send(Message message) = 0;
};

class PriceFeed {
public:
    virtual ~PriceFeed() = default;

    virtual Task<MetalPrice> latest(Metal metal, Currency currency) = 0;
};

/// Null where the book has none set up.
struct OutsideServices {
    PaymentGateway* gateway = nullptr;
    MessageSender* mailer = nullptr;
    MessageSender* sms = nullptr;
    PriceFeed* priceFeed = nullptr;
};

} // namespace diwan
