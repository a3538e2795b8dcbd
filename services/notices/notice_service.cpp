#include "services/notices/notice_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

constexpr Operation retryNotices = declared("notices.retry");

QJsonObject retryArguments(NoticeId id)
{
    return id ? QJsonObject{{"notice", id.value}} : QJsonObject();
}

std::vector<NoticeId> noticesToRetry(const Reader& reader, NoticeId id)
{
    if (!id) {
        return reader.query("SELECT id FROM notice WHERE status = 'failed' ORDER BY id LIMIT 1000")
            .firstColumn<std::vector<NoticeId>>();
    }
    Rows row = reader.query("SELECT status FROM notice WHERE id = ?", {id});
    if (!row.next())
        throw Error::refused("unknown-notice", Text::tr("There is no notice %1.").arg(id.value));
    if (const auto status = row.code<NoticeStatus>(0);
        status != NoticeStatus::Failed && status != NoticeStatus::Unknown) {
        throw Error::refused("not-failed",
                             Text::tr("Notice %1 is %2. Only one that is failed or unknown is sent again.")
                                 .arg(QString::number(id.value), wordFor(status)));
    }
    return {id};
}

} // namespace

NoticeService::NoticeService(OperationChain& chain, Book& book, Notices& notices)
    : m_chain(chain)
    , m_book(book)
    , m_notices(notices)
{
}

Task<Page<NoticeRow>> NoticeService::list(NoticeFilter filter, PageRequest page)
{
    return m_chain.view(
        declared("notices.list"), {}, [filter = std::move(filter), page = std::move(page)](const Reader& reader) {
            Listing listing(
                "n.id, p.name, n.channel, CASE n.channel WHEN 'email' THEN p.email ELSE p.phone END, n.title, "
                "n.body, n.status, n.attempts, n.problem, n.updated, n.retry_at, n.attachment",
                "notice n" + joinParty("n.party_id"));
            if (filter.id)
                listing.where("n.id = ?", {filter.id});
            if (!filter.statuses.isEmpty()) {
                listing.where("n.status IN (?" + QString(",?").repeated(filter.statuses.size() - 1) + ")",
                              Values(filter.statuses.cbegin(), filter.statuses.cend()));
            }
            return listing.whereAnyContains({"p.name", "p.email", "p.phone", "n.title"}, filter.text)
                .sortKeys({{"", {"n.id"}}, {"id", {"n.id"}}, {"recipient", {"p.name"}}, {"status", {"n.status"}}})
                .page(reader, page, [](const Rows& row) {
                    return NoticeRow{{row.integer(0)},
                                     row.text(1),
                                     row.code<Channel>(2),
                                     row.text(3),
                                     withRecipient(row.text(4), row.text(1)),
                                     withRecipient(row.text(5), row.text(1)),
                                     row.code<NoticeStatus>(6),
                                     row.integer(7),
                                     row.text(8),
                                     row.time(9),
                                     row.time(10),
                                     row.text(11)};
                });
        });
}

Task<RetryReport> NoticeService::retry(NoticeId id)
{
    return m_chain.run(retryNotices, retryArguments(id), sendAgain(id));
}

Task<> NoticeService::sendWaiting()
{
    return m_chain.run(declared("notices.deliver"), {}, m_notices.deliverWaiting());
}

Task<RetryReport> NoticeService::sendAgain(NoticeId id)
{
    const Claim claim = m_book.claims().take();
    std::vector<NoticeId> ids;
    co_await m_book.write([&](Transaction& tx) {
        ids = noticesToRetry(tx, id);
        queueAgain(tx, ids, claim);
        QJsonObject arguments = retryArguments(id);
        arguments.insert("count", qint64(ids.size()));
        auditSuccess(tx, retryNotices.name, arguments);
    });
    co_await m_notices.deliver(ids, claim);
    co_return co_await m_book.read(retryNotices.name, [&ids](const Reader& reader) {
        RetryReport report{.tried = std::ssize(ids)};
        reader.queryEach("SELECT id FROM notice WHERE status = 'sent' AND id IN (%1)", {},
                         Values(ids.begin(), ids.end()), [&report](const Rows&) { ++report.sent; });
        return report;
    });
}

} // namespace diwan
