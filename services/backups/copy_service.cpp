#include "services/backups/copy_service.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/audit/audit_log.h"
#include "services/backups/book_copy.h"
#include "services/gateways/simulated_gateway.h"
#include "services/operations/declared_operations.h"
#include "services/storage/book_files.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/table_copy.h"

#include <QFileInfo>

namespace diwan {

namespace {

constexpr Operation copyABook = declared("book.copy");

} // namespace

QString CopiedBook::inWords() const
{
    if (entriesSince > 0) {
        return Text::tr("The book is copied to %1, but others went on working in it. Entries of the audit log that the "
                        "copy lacks: %2. To move the book, close it everywhere else and copy it again.")
            .arg(target, formatCount(entriesSince));
    }
    return Text::tr("The book is copied to %1, and verified. From now on work in only one of the two: both would "
                    "give out the same receipt numbers.")
        .arg(target);
}

CopyService::CopyService(Runtime& runtime, OperationChain& chain, Book& book, const EvidenceService& evidence)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_evidence(evidence)
{
}

Task<CopiedBook> CopyService::copyTo(BookLocation target)
{
    const QJsonObject arguments{{"to", target.text()}};
    return m_chain.run(copyABook, arguments, copy(std::move(target)));
}

Task<CopiedBook> CopyService::copy(BookLocation target)
{
    if (!target.isShared())
        target = QFileInfo(target.text()).absoluteFilePath();
    CopiedBook copied{target.text()};
    copied.entries = co_await m_runtime.batch.run(copyABook.name, taskOf([&] { return write(target); }));
    co_await m_book.write([&](Transaction& tx) {
        copied.entriesSince = tx.integer("SELECT MAX(id) FROM audit_entry") - copied.entries;
        auditSuccess(tx, copyABook.name, {{"to", copied.target}, {"entries", copied.entries}});
    });
    co_return copied;
}

// It goes through a file even between two servers, so that what is loaded has been verified as a backup is.
qint64 CopyService::write(const BookLocation& target) const
{
    makeLocalFolder(target);
    if (!target.isShared()) {
        requireFreeBookName(target.text(), m_book.path());
        refuseNetworkShare(QFileInfo(target.text()).path());
    }
    const QList<Checkpoint> points = m_evidence.notaryOf(m_book.path()).checkpoints();
    BookCopy copy(m_book.location(), target.localPath(), m_runtime.clock);
    copy.change(CallContext::current(), [&](Transaction& tx) {
        // A new name must not wash a rewritten log clean.
        if (const ChainVerdict verdict = compareWithCheckpoints(tx, points); !verdict.isSound())
            throw Error::refused("check-failed", verdict.problem);
        auditSuccess(tx, copyABook.name, {{"from", m_book.location().text()}, {"entries", copy.auditEntries()}});
    });
    if (target.isShared())
        copyDatabase(copy.draftPath(), target, bookSchema());
    else
        copy.publish();
    m_evidence.notaryOf(target.localPath()).inherit(points, m_runtime.clock.wallTime());
    if (m_book.identity().isSandbox)
        copySimulatedCharges(m_book.location(), target);
    return copy.auditEntries();
}

} // namespace diwan
