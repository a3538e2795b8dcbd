// Shows what became of each notice, and sends failed ones again.
#pragma once

#include "models/paging/page.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct NoticeRow {
    NoticeId id;
    QString recipient;
    Channel channel = Channel::Email;
    QString address;
    QString title;
    QString body;
    NoticeStatus status = NoticeStatus::Queued;
    qint64 attempts = 0;
    QString problem;
    QDateTime updated;
    QDateTime retryAt; ///< Valid if it is to be tried again by itself.
    QString attachment; ///< As it was queued: "receipt:2026-000123".
};

struct NoticeFilter {
    QList<NoticeStatus> statuses; ///< Any, if empty.
    QString text; ///< In the recipient, their address or the title.
    NoticeId id; ///< Only this one, if given.
};

struct RetryReport {
    qint64 tried = 0;
    qint64 sent = 0;
};

class NoticeService {
public:
    NoticeService(OperationChain& chain, Book& book, Notices& notices);

    Task<Page<NoticeRow>> list(NoticeFilter filter, PageRequest page);
    /// With no id, the oldest thousand that failed. One that may have left is sent again only by its id.
    Task<RetryReport> retry(NoticeId id = {});
    /// Sends what an import or a run of statements queued, and nobody is sending.
    Task<> sendWaiting();

private:
    Task<RetryReport> sendAgain(NoticeId id);

    OperationChain& m_chain;
    Book& m_book;
    Notices& m_notices;
};

} // namespace diwan
