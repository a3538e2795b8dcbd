#include "services/bookkeeping/ledger_export_service.h"
#include "tests/faults/fault_fixture.h"

#include <QScopeGuard>

#include <csignal>
#include <sys/resource.h>

namespace diwan {
namespace {

using FullDiskExportTest = FaultTest;

/// An export is not written through SQLite, so the system's limit on the size of a file stands for the full disk.
void withRoomFor(qint64 bytes, const std::function<void()>& work)
{
    rlimit usual{};
    ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    const auto restore = qScopeGuard([&] {
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
    });
    const rlimit tight{rlim_t(bytes), usual.rlim_max};
    ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &tight), 0);
    work();
}

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

TEST_F(FullDiskExportTest, ItFailsAndLeavesTheEarlierFileWhole)
{
    const QTemporaryDir folder;
    OpenBook book(folder.path(), clock);
    Tally tally(planFor(seed, 1));
    ASSERT_TRUE(areDone(book, tally, tally.places().mid(0, sized(5, 99, 99))));

    for (const QString& name : QStringList{"out.csv", "out.journal", "out.xlsx"}) {
        const QTemporaryDir target;
        const QString file = target.filePath(name);
        const auto save = [&] { book.run(book.services().ledgerExports.save({file})); };
        save();
        const QByteArray whole = contentsOf(file);
        for (int round = 0; round < sized(1, 2, 50); ++round) {
            const qint64 room = random.bounded(int(whole.size() * 9 / 10));
            SCOPED_TRACE(name.toStdString() + " with room for " + std::to_string(room));
            QString message;
            withRoomFor(room, [&] { message = refusalOf(save); });
            EXPECT_THAT(message, testing::AnyOf(mentions("Cannot write"), mentions("nothing was saved")));
            EXPECT_TRUE(contentsOf(file) == whole) << "It has " << QFileInfo(file).size() << " bytes";
            EXPECT_EQ(QDir(target.path()).entryList(QDir::Files | QDir::Hidden), QStringList{name});
        }
    }
    book.recover();
    EXPECT_TRUE(isSound(book, tally));
}

} // namespace
} // namespace diwan
