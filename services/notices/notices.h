// E-mail and SMS to donors and customers. A notice is stored with the work that it tells of, leaves only after that
// has committed, and is never sent twice unless an operator asks. One that certainly did not leave is tried again
// later, after waits that grow. Thread-safe.
#pragma once

#include "services/gateways/outside_policies.h"
#include "services/gateways/outside_services.h"
#include "services/runtime/runtime.h"
#include "services/storage/book.h"

namespace diwan {

enum class Channel { Email, Sms };
template <>
inline constexpr std::array codes<Channel>{"email", "sms"};

enum class NoticeStatus {
    Queued,
    Sending,
    Sent,
    Failed,
    Unknown, ///< Diwan stopped while sending it, or no answer came in time.
    Skipped, ///< The book has no sender for its channel.
};
template <>
inline constexpr std::array codes<NoticeStatus>{"queued", "sending", "sent", "failed", "unknown", "skipped"};

struct Notice {
    QString topic; ///< The record that it tells of: "donation:12".
    PartyId recipient;
    QString title;
    QString body; ///< It names nobody, so that a person can be erased in one place.
};

struct NoticesChanged {};

class Notices {
public:
    Notices(Runtime& runtime, Book& book, const OutsideServices& outside, OutsidePolicies& policies);
    Q_DISABLE_COPY_MOVE(Notices)

    void setBackOff(const RetryOptions& options);

    /// Stores it for each channel on which the recipient can be reached, and sends them side by side after the commit.
    void queue(Transaction& tx, Notice notice);
    /// Sends notices that are queued under this claim, and stores each result.
    Task<> deliver(std::vector<NoticeId> ids, Claim claim);
    /// Sends what a stopped process had queued, and marks what it was sending as unknown.
    Task<> recover();
    /// Recovers, and sends again each failed notice whose wait is over.
    Task<> resendDue();

private:
    struct Queued {
        std::vector<NoticeId> ids;
        Claim claim;
    };

    void storeFailure(Transaction& tx, NoticeId id, const Error& error) const;
    Task<> send(NoticeId id, Claim claim);
    Task<> sendOnce(NoticeId id, MessageSender* sender, Message message, bool* isOut);
    [[nodiscard]] MessageSender* senderFor(Channel channel) const;

    Runtime& m_runtime;
    Book& m_book;
    OutsideServices m_outside;
    OutsidePolicies& m_policies;
    EventBus::Subscription m_onQueued;
    mutable std::mutex m_mutex;
    RetryOptions m_backOff;
};

/// They are then to be delivered under the claim.
void queueAgain(Transaction& tx, const std::vector<NoticeId>& ids, const Claim& claim);

/// The status of each notice on each of the topics.
QHash<QString, QMap<Channel, NoticeStatus>> deliveriesOf(const Reader& reader, const QStringList& topics);

} // namespace diwan
