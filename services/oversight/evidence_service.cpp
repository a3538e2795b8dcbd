#include "services/oversight/evidence_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/runtime/log.h"
#include "services/storage/book_files.h"

#include <QFileInfo>

namespace diwan {

namespace {

constexpr Operation saveSignedPoints = declared("audit.checkpoint");
constexpr Operation exportAuditLog = declared("audit.export");
constexpr Operation acceptBook = declared("audit.accept");

void writeEntries(const Reader& reader, qint64 last, QIODevice& file)
{
    const QStringList columns = hashedAuditColumns() + QStringList{"hash"};
    for (Rows rows =
             reader.query("SELECT id, " + columns.join(u',') + " FROM audit_entry WHERE id <= ? ORDER BY id", {last});
         rows.next();) {
        QJsonObject entry{{"id", rows.integer(0)}};
        for (int column = 0; column < columns.size(); ++column)
            entry.insert(columns[column], rows.text(column + 1));
        file.write(jsonText(entry).toUtf8() + '\n');
    }
}

void requireSignedWith(const QString& key, const QList<Checkpoint>& points)
{
    if (points.isEmpty())
        throw Error::refused("check-failed", Text::tr("There is no checkpoint to hold to the key."));
    for (const Checkpoint& point : points) {
        if (point.key.compare(key.trimmed(), Qt::CaseInsensitive) != 0)
            throw Error::refused("check-failed", Text::tr("The checkpoint of entry %1 was signed with another key, %2.")
                                                     .arg(QString::number(point.entry), point.key.left(64)));
    }
}

} // namespace

EvidenceService::EvidenceService(OperationChain& chain, Book& book, const Clock& clock)
    : m_chain(chain)
    , m_book(book)
    , m_clock(clock)
{
}

void EvidenceService::setFolder(const QString& folder)
{
    const std::scoped_lock lock(m_mutex);
    m_folder = folder;
}

Notary EvidenceService::notaryOf(const QString& bookPath) const
{
    const std::scoped_lock lock(m_mutex);
    return {m_folder, bookPath};
}

Task<ChainVerdict> EvidenceService::verify(OutsideEvidence outside)
{
    return m_chain.read(declared("audit.verify"), [this, outside = std::move(outside)](const Reader& reader) {
        QList<Checkpoint> points = notary().checkpoints();
        if (isFileOfBook(outside.file, m_book.path()))
            throw Error::refused("file-of-book",
                                 Text::tr("%1 is part of the book, and holds no checkpoint.").arg(outside.file));
        if (!outside.file.isEmpty())
            points += readCheckpoints(outside.file);
        if (!outside.key.isEmpty())
            requireSignedWith(outside.key, points);
        std::ranges::sort(points, {}, &Checkpoint::entry);
        return verifyAuditChain(reader, points);
    });
}

Task<QList<Checkpoint>> EvidenceService::sign()
{
    return m_book.read("audit.sign",
                       [this](const Reader& reader) { return notary().sign(reader, m_clock.wallTime()); });
}

Task<> EvidenceService::signOnSchedule()
{
    return withoutResult(sign());
}

void EvidenceService::signNow() const
{
    // A new connection may find that commit in the log though it never reached the disk, and a restart would lose it.
    if (m_book.hasLastCommitFailed())
        return;
    try {
        m_book.readNow([this](const Reader& reader) { notary().sign(reader, m_clock.wallTime()); });
    } catch (const Error& error) {
        qCWarning(runtimeLog).noquote() << "Not signed:" << error.summary();
    }
}

Task<EvidenceSaved> EvidenceService::saveCheckpoints(QString file)
{
    const QJsonObject arguments{{"file", file}};
    return m_chain.run(saveSignedPoints, arguments, save(saveSignedPoints, std::move(file), false));
}

Task<EvidenceSaved> EvidenceService::exportLog(QString file)
{
    const QJsonObject arguments{{"file", file}};
    return m_chain.run(exportAuditLog, arguments, save(exportAuditLog, std::move(file), true));
}

Task<EvidenceSaved> EvidenceService::save(Operation operation, QString file, bool withEntries)
{
    EvidenceSaved saved{QFileInfo(file).absoluteFilePath()};
    Outcome<QList<Checkpoint>> signing = co_await sign().outcome();
    if (withEntries && signing.failed())
        saved.whyUnsigned = errorForOperator(signing.error()).summary();
    const QList<Checkpoint> points = saved.whyUnsigned.isEmpty() ? signing.take() : notary().checkpoints();
    saved.last = points.value(points.size() - 1);
    co_await m_book.read(operation.name, [&](const Reader& reader) {
        SavedFile target(file, m_book.path());
        for (const Checkpoint& point : points)
            target.device().write(point.toLine());
        if (withEntries)
            writeEntries(reader, saved.whyUnsigned.isEmpty() ? saved.last.entry : std::numeric_limits<qint64>::max(),
                         target.device());
        target.commit();
    });
    co_await m_book.write([&](Transaction& tx) {
        auditSuccess(tx, operation.name, {{"file", saved.file}, {"entry", saved.last.entry}, {"key", saved.last.key}});
    });
    co_return saved;
}

Task<Checkpoint> EvidenceService::accept(QString reason)
{
    return m_chain.run(acceptBook, {}, startAnew(std::move(reason)));
}

Task<Checkpoint> EvidenceService::startAnew(QString reason)
{
    Validator validator;
    const QString why = validator.accept(validator.required("reason", reason, rule::label));
    const QString problem = co_await m_book.read(acceptBook.name, [this](const Reader& reader) {
        try {
            const QList<Checkpoint> points = notary().checkpoints();
            return compareWithCheckpoints(reader, points).problem;
        } catch (const Error& error) {
            if (error.code() != "bad-checkpoints")
                throw;
            return error.summary();
        }
    });
    if (problem.isEmpty())
        throw Error::refused("nothing-to-accept", Text::tr("The book agrees with this computer's checkpoints."));
    // First, so that no crash can clear the finding and leave no trace of it.
    co_await m_book.write(
        [&](Transaction& tx) { auditSuccess(tx, acceptBook.name, {{"reason", why}, {"finding", problem}}); });
    notary().setAside(m_clock.wallTime());
    co_return (co_await sign()).last();
}

} // namespace diwan
