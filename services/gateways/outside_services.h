// What Diwan asks of the services outside it. Their tasks run on `externalApi`, and throw Error when they fail.
#pragma once

#include "models/zakat/metal_price.h"
#include "services/runtime/task.h"

#include <QDateTime>

namespace diwan {

// Codes of the errors that say what became of a call.
inline constexpr QLatin1String notSentCode("not-sent"); ///< The service certainly did not act on it.
inline constexpr QLatin1String unknownOutcomeCode("unknown-outcome"); ///< It may have, and asking again will not tell.
inline constexpr QLatin1String unsubscribedCode("unsubscribed"); ///< The recipient has told the provider to stop.

class OutsideService {
public:
    virtual ~OutsideService() = default;

    /// It can change while the book is open.
    [[nodiscard]] virtual bool isSetUp() const { return true; }
};

inline bool isSetUp(const OutsideService* service)
{
    return service && service->isSetUp();
}

struct ChargeRequest {
    QString key; ///< The gateway acts at most once on a key.
    Money amount;
    QString card; ///< A token, as parseCard() gave it. It is never logged or audited.
    QString refundOf; ///< If given, the reference of a charge, of which the amount is to be given back.
    QDateTime opened; ///< When it can first have been sent.
    bool mayBeSentAgain = false; ///< By find(), since an operator is asking for this payment now.
};

enum class ChargeStatus { Approved, Declined, Processing };

struct Charge {
    ChargeStatus status = ChargeStatus::Declined;
    QString reference; ///< The gateway's own.
    QString reason; ///< Of a decline, if the gateway gives one. It quotes nothing about the donor.
};

class PaymentGateway : public OutsideService {
public:
    /// Refuses a token that cannot be a card's, without a call.
    [[nodiscard]] virtual QString parseCard(const QString& token) const = 0;
    /// Refuses a currency or an amount that it cannot move, without a call.
    virtual void requireAmount(const Money&, bool /*isRefund*/) const {}
    /// If it throws anything but "not-sent", the money may or may not have moved.
    virtual Task<Charge> charge(ChargeRequest request) = 0;
    /// What became of a request whose answer was lost. It gives nothing only if no charge with this key was made, or
    /// can still be. While it cannot tell, it gives one that is processing and has no reference.
    virtual Task<std::optional<Charge>> find(ChargeRequest request) = 0;
};

struct Attachment {
    QString fileName;
    QByteArray pdf;
};

struct Message {
    QString address;
    QString title;
    QString body;
    QString name; ///< The recipient's.
    QString id; ///< The same on each attempt, and unlike any other message's.
    std::optional<Attachment> attachment;
};

/// E-mail or SMS.
class MessageSender : public OutsideService {
public:
    [[nodiscard]] virtual bool takesAttachments() const { return false; }
    /// Any Error but "unknown-outcome" means that the message did not leave. A refusal would only come again.
    virtual Task<> send(Message message) = 0;
};

class PriceFeed : public OutsideService {
public:
    virtual Task<MetalPrice> latest(Metal metal, Currency currency) = 0;
};

struct OutsideServices {
    PaymentGateway* gateway = nullptr;
    MessageSender* mailer = nullptr;
    MessageSender* sms = nullptr;
    PriceFeed* priceFeed = nullptr;
};

} // namespace diwan
