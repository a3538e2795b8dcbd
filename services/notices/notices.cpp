#include "services/notices/notices.h"

#include "models/errors/text.h"
#include "models/parties/private_text.h"
#include "services/audit/audit_log.h"
#include "services/operations/operation_chain.h"
#include "services/parties/parties.h"
#include "services/runtime/scope.h"

#include <QLoggingCategory>
#include <QRandomGenerator>

namespace diwan {

namespace {

Q_LOGGING_CATEGORY(noticeLog, "diwan.notices")

struct Outgoing {
    Channel channel;
    Message message;
    QString attachment;
    bool isAccepted;
};

struct Orphan {
    NoticeId id;
    NoticeStatus status;
};

const QString& addressOn(Channel channel, const Person& person)
{
    return channel == Channel::Email ? person.email : person.phone;
}

void markAsDemo(const Reader& reader, Notice& notice)
{
    const WrittenIn theirs(letterLanguage(reader, notice.recipient));
    const auto mark = [](QString& body) {
        body += body.contains(u'\n') ? QString("\n\n") : QString(" ");
        body += Text::tr("This is a demonstration: no real money moved.");
    };
    notice.title = Text::tr("[Demo] %1").arg(notice.title);
    mark(notice.body);
    if (!notice.shortBody.isEmpty())
        mark(notice.shortBody);
}

bool accepts(const Contact& contact, Channel channel)
{
    return channel == Channel::Email ? contact.acceptsEmail : contact.acceptsSms;
}

std::optional<Outgoing> queuedNotice(const Reader& reader, NoticeId id, const QString& claim)
{
    Rows row = reader.query("SELECT channel, party_id, title, body, attachment FROM notice WHERE id = ? AND status = "
                            "'queued' AND claim = ?",
                            {id, claim});
    if (!row.next())
        return std::nullopt;
    const auto channel = row.code<Channel>(0);
    const Contact contact = withSharedRefusals(reader, findContact(reader, {row.integer(1)}));
    const QString& name = contact.person.name;
    const WrittenIn theirs(name.isEmpty() ? letterLanguage(reader, contact.id) : currentLanguage());
    return Outgoing{
        channel,
        {addressOn(channel, contact.person), withRecipient(row.text(2), name), withRecipient(row.text(3), name), name},
        row.text(4),
        accepts(contact, channel)};
}

void storeResult(Transaction& tx, NoticeId id, NoticeStatus status, const std::optional<Error>& error = {})
{
    tx.describeAs("notice." + codeOf(status));
    tx.execute("UPDATE notice SET status = ?, problem = ?, updated = ?, retry_at = NULL WHERE id = ?",
               {status, error ? error->summary() : QString(), tx.now(), id});
    tx.publish(NoticesChanged());
    if (error)
        auditFailure(tx, "notices.send", {{"notice", id.value}},
                     Error::failed(error->code(), withoutPrivateText(error->summary())));
}

bool holdsNotice(const Reader& reader, NoticeId id, const Claim& claim)
{
    return reader.integer("SELECT COUNT(*) FROM notice WHERE id = ? AND claim = ?", {id, *claim}) > 0;
}

/// False if another desk took it over while this one was cut off.
bool advance(Transaction& tx, NoticeId id, const Claim& claim, NoticeStatus status)
{
    const bool isOurs = holdsNotice(tx, id, claim);
    if (isOurs)
        storeResult(tx, id, status);
    return isOurs;
}

bool mayHaveLeft(const Error& error)
{
    return error.code() == timedOutCode || error.code() == unknownOutcomeCode;
}

std::vector<NoticeId> noticesDueAgain(const Reader& reader, const QDateTime& now)
{
    return reader
        .query("SELECT id FROM notice WHERE status = 'failed' AND retry_at <= ? ORDER BY retry_at LIMIT 1000", {now})
        .firstColumn<std::vector<NoticeId>>();
}

void storeInterrupted(Transaction& tx, NoticeId id)
{
    storeResult(
        tx, id, NoticeStatus::Unknown,
        Error::failed("unknown", Text::tr("Diwan stopped while sending this, so it may or may not have left.")));
}

std::vector<Orphan> orphanedNotices(const Reader& reader, const Claims& claims, NoticeId after, bool includesBulk)
{
    constexpr size_t mostAtOnce = 1'000;
    std::vector<Orphan> orphans;
    for (Rows rows =
             reader.query("SELECT id, status, claim FROM notice "
                          "WHERE status IN ('queued', 'sending') AND id > ? AND (? = 1 OR claim <> '') ORDER BY id",
                          {after.value, includesBulk});
         orphans.size() < mostAtOnce && rows.next();) {
        if (!claims.isLive(reader, rows.text(2)))
            orphans.push_back({{rows.integer(0)}, rows.code<NoticeStatus>(1)});
    }
    return orphans;
}

} // namespace

Notices::Notices(Runtime& runtime, Book& book, const OutsideServices& outside, OutsidePolicies& policies)
    : m_runtime(runtime)
    , m_book(book)
    , m_outside(outside)
    , m_policies(policies)
    , m_onQueued(book.events().subscribe<Queued>(runtime.io, "notices.deliver", [this](Queued queued) {
        return deliver(std::move(queued.ids), std::move(queued.claim));
    }))
{
}

void Notices::registerAttachment(const QString& kind, AttachmentMaker maker)
{
    m_attachments[kind] = std::move(maker);
}

void Notices::setBackOff(const RetryOptions& options)
{
    const std::scoped_lock lock(m_mutex);
    m_backOff = options;
}

MessageSender* Notices::senderFor(Channel channel) const
{
    MessageSender* sender = channel == Channel::Email ? m_outside.mailer : m_outside.sms;
    return isSetUp(sender) ? sender : nullptr;
}

QMap<Channel, NoticeStatus> Notices::queue(Transaction& tx, Notice notice)
{
    static const Table table{"notice",
                             {"topic", "party_id", "channel", "title", "body", "attachment", "status", "claim",
                              "attempts", "problem", "updated"}};
    if (!notice.recipient)
        return {};
    if (m_book.identity().isSandbox)
        markAsDemo(tx, notice);

    const Contact recipient = withSharedRefusals(tx, findContact(tx, notice.recipient));
    const Claim claim = m_book.claims().take();
    QMap<Channel, NoticeStatus> statuses;
    std::vector<NoticeId> queued;
    for (const Channel channel : std::as_const(notice.channels)) {
        if (addressOn(channel, recipient.person).isEmpty())
            continue;
        const bool isEmail = channel == Channel::Email;
        const QString& body = isEmail || notice.shortBody.isEmpty() ? notice.body : notice.shortBody;
        const NoticeStatus status = !accepts(recipient, channel) ? NoticeStatus::Withheld
                                    : senderFor(channel)         ? NoticeStatus::Queued
                                                                 : NoticeStatus::Skipped;
        const NoticeId id{tx.insert(table, {notice.topic, notice.recipient, channel, notice.title, body,
                                            isEmail ? Value::orNull(notice.attachment) : Value(), status,
                                            notice.isInBulk ? QString() : *claim, 0, "", tx.now()})};
        statuses.insert(channel, status);
        if (status == NoticeStatus::Queued && !notice.isInBulk)
            queued.push_back(id);
    }
    tx.publish(NoticesChanged());
    if (!queued.empty())
        tx.publish(Queued{queued, claim});
    return statuses;
}

void Notices::sendWaiting()
{
    m_runtime.io.spawn("notices.recover", deliverWaiting());
}

Task<> Notices::deliver(std::vector<NoticeId> ids, Claim claim)
{
    std::vector<Task<>> sends;
    sends.reserve(ids.size());
    for (const NoticeId id : ids)
        sends.push_back(send(id, claim));
    // Only a result that could not be stored is an error here.
    for (Outcome<void>& outcome : co_await whenAll(&m_runtime.io, "notices.send", std::move(sends)))
        outcome.take();
}

Task<> Notices::send(NoticeId id, Claim claim)
{
    auto outgoing =
        co_await m_book.read("notices.read", [&](const Reader& reader) { return queuedNotice(reader, id, *claim); });
    if (!outgoing)
        co_return;
    if (!outgoing->isAccepted || !senderFor(outgoing->channel)) {
        const NoticeStatus status = outgoing->isAccepted ? NoticeStatus::Skipped : NoticeStatus::Withheld;
        co_return co_await m_book.write([&](Transaction& tx) { advance(tx, id, claim, status); });
    }

    outgoing->message.id = "notice-" + QString::number(id.value) + u'.' + m_book.identity().uuid;
    bool isOut = false;
    const Outcome<void> sent =
        co_await m_runtime.io
            .run(codeOf(outgoing->channel) + ".send",
                 attachAndSend(id, claim, outgoing->channel, outgoing->message, outgoing->attachment, &isOut),
                 CallContext::current().detached())
            .outcome();
    // It is still queued, and recovery sends it.
    if (sent.wasCancelled() && !isOut)
        co_return;
    co_await m_book.write([&](Transaction& tx) {
        if (!holdsNotice(tx, id, claim))
            return;
        tx.execute("UPDATE notice SET attempts = attempts + 1 WHERE id = ?", {id});
        if (sent.succeeded())
            storeResult(tx, id, NoticeStatus::Sent);
        else if (sent.failed())
            storeFailure(tx, id, errorForOperator(sent.error()));
        else
            storeInterrupted(tx, id);
    });
    qCInfo(noticeLog).noquote() << "Notice" << id.value << "by" << codeOf(outgoing->channel)
                                << (sent.succeeded() ? QString("was sent")
                                                     : "ended with " + errorForOperator(sent.error()).code());
}

Task<> Notices::attachAndSend(NoticeId id, Claim claim, Channel channel, Message message, QString attachment,
                              bool* isOut)
{
    MessageSender* sender = channel == Channel::Email ? m_outside.mailer : m_outside.sms;
    if (const AttachmentMaker make = m_attachments.value(attachment.section(u':', 0, 0));
        make && sender->takesAttachments())
        message.attachment = co_await make(attachment.section(u':', 1), id);
    CallPolicy& policy = channel == Channel::Email ? m_policies.mail : m_policies.sms;
    const OutsideCall call{codeOf(channel) + ".send", std::not_fn(mayHaveLeft)};
    co_await policy.run<void>(call, [&] { return sendOnce(id, claim, sender, message, isOut); });
}

// It is "sending" only while the sender has it, so a stop while it waits for a turn or a retry leaves no doubt.
Task<> Notices::sendOnce(NoticeId id, Claim claim, MessageSender* sender, Message message, bool* isOut)
{
    const bool isOurs =
        co_await m_book.write([&](Transaction& tx) { return advance(tx, id, claim, NoticeStatus::Sending); });
    if (!isOurs)
        throw Cancelled();
    *isOut = true;
    Outcome<void> sent = co_await sender->send(std::move(message)).outcome();
    if (sent.failed() && !mayHaveLeft(errorForOperator(sent.error()))) {
        co_await m_book.write([&](Transaction& tx) { advance(tx, id, claim, NoticeStatus::Queued); });
        *isOut = false;
    }
    sent.take();
}

void Notices::storeFailure(Transaction& tx, NoticeId id, const Error& error) const
{
    storeResult(tx, id, mayHaveLeft(error) ? NoticeStatus::Unknown : NoticeStatus::Failed, error);
    if (error.code() == unsubscribedCode)
        withdrawSmsConsent(tx, {tx.integer("SELECT party_id FROM notice WHERE id = ?", {id})});
    const std::scoped_lock lock(m_mutex);
    const auto attempts = int(tx.integer("SELECT attempts FROM notice WHERE id = ?", {id}));
    // A refusal, such as that of a bad address, would only come again.
    if (mayHaveLeft(error) || error.kind() != Error::Kind::Failed || attempts >= m_backOff.attempts)
        return;
    const Duration wait = waitAfterAttempt(m_backOff, attempts, QRandomGenerator::global()->generateDouble());
    tx.execute("UPDATE notice SET retry_at = ? WHERE id = ?",
               {tx.now().addMSecs(std::chrono::ceil<std::chrono::milliseconds>(wait).count()), id});
}

Task<> Notices::resendDue()
{
    co_await deliverWaiting();
    // Before now, so that one which fails again in this run waits for the next.
    const auto due = [before = m_runtime.clock.wallTime().addMSecs(-1)](const Reader& reader) {
        return noticesDueAgain(reader, before);
    };
    while (!(co_await m_book.read("notices.resend", due)).empty()) {
        const Claim claim = m_book.claims().take();
        std::vector<NoticeId> ids;
        co_await m_book.write([&](Transaction& tx) {
            ids = due(tx);
            queueAgain(tx, ids, claim);
        });
        co_await deliver(ids, claim);
    }
}

Task<> Notices::recover()
{
    return takeOverQueued(false);
}

Task<> Notices::deliverWaiting()
{
    const Bulkhead::Place turn = co_await m_bulkTurn.enter();
    co_await takeOverQueued(true);
}

Task<> Notices::takeOverQueued(bool includesBulk)
{
    for (NoticeId after;;) {
        const auto orphans = [this, after, includesBulk](const Reader& reader) {
            return orphanedNotices(reader, m_book.claims(), after, includesBulk);
        };
        if ((co_await m_book.read("notices.recover", orphans)).empty())
            break;
        const Claim claim = m_book.claims().take();
        std::vector<NoticeId> queued;
        co_await m_book.write([&](Transaction& tx) {
            for (const auto [id, status] : orphans(tx)) {
                after = id;
                if (status == NoticeStatus::Sending) {
                    storeInterrupted(tx, id);
                } else {
                    tx.execute("UPDATE notice SET claim = ? WHERE id = ?", {*claim, id});
                    queued.push_back(id);
                }
            }
        });
        co_await deliver(queued, claim);
    }
}

QString withRecipient(QString text, const QString& name)
{
    return text.replace(recipientMark, name.isEmpty() ? Text::tr("friend") : name);
}

void queueAgain(Transaction& tx, const std::vector<NoticeId>& ids, const Claim& claim)
{
    for (const NoticeId id : ids)
        tx.execute("UPDATE notice SET status = 'queued', claim = ?, retry_at = NULL WHERE id = ?", {*claim, id});
    tx.publish(NoticesChanged());
}

QHash<QString, QMap<Channel, NoticeStatus>> deliveriesOf(const Reader& reader, const QStringList& topics)
{
    QHash<QString, QMap<Channel, NoticeStatus>> deliveries;
    reader.queryEach("SELECT topic, channel, status FROM notice WHERE topic IN (%1) ORDER BY id", {},
                     Values(topics.cbegin(), topics.cend()), [&deliveries](const Rows& row) {
                         deliveries[row.text(0)].insert(row.code<Channel>(1), row.code<NoticeStatus>(2));
                     });
    return deliveries;
}

} // namespace diwan
