#include "services/backups/book_copy.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/audit/chain_verdict.h"
#include "services/notices/notices.h"
#include "services/storage/read_limit.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/sqlite/sqlite_connection.h"

namespace diwan {

namespace {

void interruptibly(const BookLocation& book, const Clock& clock, const std::function<void(Connection&)>& work)
{
    // Only a draft is written here, and a server's writer would hold up every desk.
    const auto connection =
        Store::visit(book, bookSchema(), book.isShared() ? Connection::Access::Read : Connection::Access::Write);
    const ReadLimit limit(*connection, clock, std::chrono::hours(24));
    try {
        work(*connection);
    } catch (...) {
        limit.throwIfReached();
        throw;
    }
    limit.throwIfReached();
}

// The book goes on with this work after the copy is taken, so the copy cannot know how it ended.
void dropWorkInHand(Transaction& tx)
{
    tx.execute("UPDATE payment_intent SET claim = '' WHERE status = 'pending'");
    tx.execute("UPDATE schedule SET claim = ''");
    tx.execute("UPDATE job SET claim = ''");
    tx.execute("UPDATE job_chunk SET claim = ''");
    tx.execute("UPDATE notice SET status = ?, claim = '', retry_at = NULL, problem = ? "
               "WHERE status IN ('queued', 'sending') OR (status = 'failed' AND retry_at IS NOT NULL)",
               {NoticeStatus::Unknown, Text::tr("It was waiting when the backup was taken, and may have left since.")});
    tx.execute("DELETE FROM backup_stamp");
}

} // namespace

BookCopy::BookCopy(const BookLocation& source, const QString& target, const Clock& clock)
    : m_clock(clock)
    , m_draft(target)
{
    interruptibly(source, clock, [this, &source](Connection& connection) {
        if (!source.isShared() && Reader(connection).integer("PRAGMA application_id") != bookSchema().applicationId)
            throw Error::failed("not-a-book", Text::tr("%1 is not a Diwan book.").arg(source.text()));
        m_draft.copyFrom(connection);
    });
    verify(source.text());
    change(CallContext::current(), dropWorkInHand);
}

void BookCopy::verify(const QString& source)
{
    interruptibly(m_draft.path(), m_clock, [this, &source](Connection& connection) {
        upgradeDatabase(connection, bookSchema(), source);
        connection.inTransaction([&] {
            const Reader reader(connection);
            if (const QStringList problems = Book::storageProblems(reader); !problems.isEmpty())
                throw Error::failed("damaged", problems.first());
            const ChainVerdict verdict = verifyAuditChain(reader);
            if (!verdict.isSound())
                throw Error::failed("broken-chain", verdict.problem);
            m_auditEntries = verdict.entries;
        });
    });
}

void BookCopy::change(const CallContext& context, const std::function<void(Transaction&)>& work)
{
    SqliteConnection connection(m_draft.path(), Connection::Access::Write);
    const QStringList sealedTables = bookSchema().sealedTables();
    connection.inTransaction([&] {
        Transaction tx(connection, sealedTables, context, m_clock.wallTime());
        work(tx);
    });
}

} // namespace diwan
