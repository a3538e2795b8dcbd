// E-mail and SMS to donors and customers. A notice is stored with the work that it tells of, leaves only after that
// has committed, and is never sent twice unless an operator asks. One that certainly did not leave is tried again
// later, after waits that grow. Thread-safe.
#pragma once

#include "services/gateways/outside_policies.h"
#include "services/gateways/outside_services.h"
#include "services/policies/bulkhead.h"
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
    Withheld, ///< The recipient does not accept messages on its channel.
    Replaced, ///< It failed, and another was issued in its place.
};
template <>
inline constexpr std::array codes<NoticeStatus>{"queued",  "sending", "sent",     "failed",
                                                "unknown", "skipped", "withheld", "replaced"};

struct Notice {
    QString topic; ///< The record that it tells of: "donation:12".
    PartyId recipient;
    QString title;
    QString body; ///< It has recipientMark in place of a name, so that a person can be erased in one place.
    QString shortBody; ///< For an SMS, if it differs.
    QString attachment; ///< For an e-mail: a kind that is registered, a colon, and what its maker needs.
    QList<Channel> channels{Channel::Email, Channel::Sms};
    bool isInBulk = false; ///< It waits for sendWaiting(), which takes a thousand at a time.
};

inline constexpr QLatin1String recipientMark("{name}");
QString withRecipient(QString text, const QString& name);

struct NoticesChanged {};

class Notices {
public:
    Notices(Runtime& runtime, Book& book, const OutsideServices& outside, OutsidePolicies& policies);
    Q_DISABLE_COPY_MOVE(Notices)

    using AttachmentMaker = std::function<Task<Attachment>(QString subject, NoticeId notice)>;
    void registerAttachment(const QString& kind, AttachmentMaker maker); ///< Before any notice is sent.

    void setBackOff(const RetryOptions& options);

    /// Stores it for each channel on which the recipient can be reached, and sends them side by side after the commit.
    /// It gives what became of it on each.
    QMap<Channel, NoticeStatus> queue(Transaction& tx, Notice notice);
    [[nodiscard]] bool canSend(Channel channel) const { return senderFor(channel) != nullptr; }

    /// Recovers, and sends those that were queued in bulk. It ends only once any earlier such call has.
    Task<> deliverWaiting();
    void sendWaiting(); ///< The same, in the background.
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

    Task<> takeOverQueued(bool includesBulk);
    void storeFailure(Transaction& tx, NoticeId id, const Error& error) const;
    Task<> send(NoticeId id, Claim claim);
    Task<> attachAndSend(NoticeId id, Claim claim, Channel channel, Message message, QString attachment, bool* isOut);
    Task<> sendOnce(NoticeId id, Claim claim, MessageSender* sender, Message message, bool* isOut);
    [[nodiscard]] MessageSender* senderFor(Channel channel) const;

    Runtime& m_runtime;
    Book& m_book;
    OutsideServices m_outside;
    OutsidePolicies& m_policies;
    QHash<QString, AttachmentMaker> m_attachments;
    Bulkhead m_bulkTurn{1};
    EventBus::Subscription m_onQueued;
    mutable std::mutex m_mutex;
    RetryOptions m_backOff;
};

/// They are then to be delivered under the claim.
void queueAgain(Transaction& tx, const std::vector<NoticeId>& ids, const Claim& claim);

/// The status of each notice on each of the topics.
QHash<QString, QMap<Channel, NoticeStatus>> deliveriesOf(const Reader& reader, const QStringList& topics);

} // namespace diwan
