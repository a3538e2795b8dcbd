#include "services/audit/notary.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/audit/chain_verdict.h"
#include "services/storage/digest.h"
#include "services/storage/folder_sync.h"

#include <QDir>
#include <QLockFile>
#include <QSaveFile>

namespace diwan {

namespace {

constexpr QFile::Permissions ownerAlone = QFile::ReadOwner | QFile::WriteOwner;

Error cannotSign(const QString& file, const QString& cause)
{
    return Error::failed("unsigned", Text::tr("The audit log cannot be signed. %1: %2").arg(file, cause));
}

/// Holds the folder against other processes, having made it if need be.
class FolderLock {
public:
    explicit FolderLock(const QString& folder)
        : m_lock(folder + "/lock")
    {
        constexpr int longestWaitMs = 10'000;
        if (!QFileInfo::exists(folder) && QDir().mkpath(QFileInfo(folder).path()))
            QDir().mkdir(folder, ownerAlone | QFile::ExeOwner);
        // A process that is killed before it has named itself in the lock leaves one that only its age can free.
        m_lock.setStaleLockTime(longestWaitMs / 2);
        if (!m_lock.tryLock(longestWaitMs))
            throw cannotSign(folder, Text::tr("The folder cannot be written to."));
    }

private:
    QLockFile m_lock;
};

void saveForOwner(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || !file.setPermissions(ownerAlone) || file.write(bytes) < 0 || !file.flush()
        || !file.commit())
        throw cannotSign(path, file.errorString());
}

QByteArray linesOf(const QList<Checkpoint>& points)
{
    QByteArray lines;
    for (const Checkpoint& point : points)
        lines += point.toLine();
    return lines;
}

/// The last covers all before it. Older ones only narrow down where a rewritten chain begins, so they can be sparse.
void thinOut(QList<Checkpoint>& points)
{
    constexpr qsizetype mostKept = 200;
    if (points.size() <= mostKept)
        return;
    qsizetype leastUseful = 1;
    const auto gapWithout = [&points](qsizetype index) { return points[index + 1].entry - points[index - 1].entry; };
    for (qsizetype index = 2; index < mostKept / 2; ++index) {
        if (gapWithout(index) < gapWithout(leastUseful))
            leastUseful = index;
    }
    points.removeAt(leastUseful);
}

} // namespace

Notary::Notary(QString folder, const QString& bookPath)
    : m_folder(std::move(folder))
{
    const QFileInfo book(bookPath);
    const QString place = book.exists() ? book.canonicalFilePath() : book.absoluteFilePath();
    m_file = m_folder + u'/' + QFileInfo(place).completeBaseName().left(40) + u'-' + Digest().add(place).hex().left(16)
             + ".checkpoints";
}

QList<Checkpoint> Notary::checkpoints() const
{
    return QFileInfo::exists(m_file) ? readCheckpoints(m_file) : QList<Checkpoint>();
}

void Notary::requireUsableKey() const
{
    if (QFileInfo::exists(keyFile()))
        std::ignore = seed();
}

QByteArray Notary::seed() const
{
    QFile file(keyFile());
    if (!file.exists()) {
        saveForOwner(file.fileName(), newSigningSeed().toHex() + '\n');
        syncFolder(m_folder);
    }
    if (!file.open(QIODevice::ReadOnly))
        throw cannotSign(file.fileName(), file.errorString());
    QByteArray seed = QByteArray::fromHex(file.read(4 * signingSeedSize));
    if (seed.size() != signingSeedSize)
        throw cannotSign(file.fileName(), Text::tr("It is damaged. Remove it, and a new key is made."));
    return seed;
}

QList<Checkpoint> Notary::sign(const Reader& reader, const QDateTime& now) const
{
    const FolderLock lock(m_folder);
    QList<Checkpoint> points = checkpoints();
    if (!points.isEmpty() && !compareWithCheckpoints(reader, {points.last()}).isSound())
        throw Error::refused("check-failed", compareWithCheckpoints(reader, points).problem);
    Rows head = reader.query("SELECT (SELECT uuid FROM book), id, hash FROM audit_entry ORDER BY id DESC LIMIT 1");
    if (!head.next() || (!points.isEmpty() && points.last().entry == head.integer(1)))
        return points;
    points += Checkpoint{head.text(0), head.integer(1), head.text(2), now.toUTC().toString(Qt::ISODateWithMs)};
    points.last().sign(seed());
    thinOut(points);
    saveForOwner(m_file, linesOf(points));
    return points;
}

void Notary::inherit(const QList<Checkpoint>& points, const QDateTime& now) const
{
    setAside(now);
    if (points.isEmpty())
        return;
    const FolderLock lock(m_folder);
    saveForOwner(m_file, linesOf(points));
}

QString Notary::setAside(const QDateTime& now) const
{
    if (!QFileInfo::exists(m_file))
        return {};
    const FolderLock lock(m_folder);
    const QString stem = m_file + ".until-" + now.toUTC().toString("yyyyMMdd-HHmmss");
    QString kept = stem;
    for (int number = 2; QFileInfo::exists(kept); ++number)
        kept = stem + u'-' + QString::number(number);
    if (QFile file(m_file); !file.rename(kept))
        throw cannotSign(m_file, file.errorString());
    syncFolder(m_folder);
    return kept;
}

} // namespace diwan
