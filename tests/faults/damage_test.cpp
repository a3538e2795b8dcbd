#include "services/backups/backup_service.h"
#include "tests/faults/fault_fixture.h"

#include <QProcess>

namespace diwan {
namespace {

constexpr int bytesInPage = 4'096;

struct Printed {
    int status = 0;
    QString output;
    QString errors;
};

class DamageTest : public FaultTest {
protected:
    void SetUp() override
    {
        qputenv("XDG_CONFIG_HOME", folder.path().toUtf8());
        ASSERT_TRUE(areDone(book, tally, tally.places()));
        backup = book.run(book.services().backups.backUp({})).file;
        book.close();
        QFile file(book.path());
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        sound = file.readAll();
    }

    [[nodiscard]] Printed cli(const QStringList& words) const
    {
        QProcess program;
        program.start(DIWAN_CLI_PATH, QStringList{"--book", book.path()} + words);
        EXPECT_TRUE(program.waitForFinished(120'000));
        EXPECT_EQ(program.exitStatus(), QProcess::NormalExit);
        return {program.exitCode(), QString::fromUtf8(program.readAllStandardOutput()),
                QString::fromUtf8(program.readAllStandardError())};
    }

    void putInPlace(const QByteArray& bytes) const
    {
        QFile::remove(book.path() + "-wal");
        QFile::remove(book.path() + "-shm");
        QFile file(book.path());
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        ASSERT_EQ(file.write(bytes), bytes.size());
    }

    /// Most of a small book is empty, where damage would prove nothing.
    int placeInUse()
    {
        int place = 0;
        do
            place = random.bounded(int(sound.size()));
        while (sound.at(place) == '\0');
        return place;
    }

    QByteArray overwritten(int place, int count)
    {
        QByteArray bytes = sound;
        for (char& byte : std::span(bytes).subspan(place).first(std::min<size_t>(count, bytes.size() - place)))
            byte = char(byte ^ random.bounded(1, 256));
        return bytes;
    }

    [[nodiscard]] QString figures() const
    {
        return cli({"ledger", "balances", "--json"}).output + cli({"donations", "totals", "--json"}).output;
    }

    void expectWayBack(const Printed& printed) const
    {
        EXPECT_EQ(printed.status, 3);
        EXPECT_THAT(printed.errors, testing::AllOf(testing::AnyOf(mentions("damaged"), mentions("not a Diwan book")),
                                                   mentions("diwan-cli restore \"" + backup.toStdString())));
    }

    void expectRestoreToMend()
    {
        const Printed restored = cli({"restore", backup});
        ASSERT_EQ(restored.status, 0) << restored.errors.toStdString();
        book.open();
        EXPECT_TRUE(isSound(book, tally));
        book.close();
    }

    QTemporaryDir folder;
    OpenBook book{folder.path(), clock};
    Tally tally{planFor(seed, 1)};
    QString backup;
    QByteArray sound;
};

TEST_F(DamageTest, ABookThatIsCutShortNamesItsLastBackupWhichMendsIt)
{
    QList<int> sizes{0, int(sound.size()) - 1};
    for (int round = 0; round < sized(0, 1, 50); ++round) {
        const int size = random.bounded(int(sound.size()));
        sizes += {size, size - size % bytesInPage};
    }
    for (const int size : std::as_const(sizes)) {
        SCOPED_TRACE("Cut to " + std::to_string(size));
        putInPlace(sound.left(size));
        expectWayBack(cli({"donations", "add", "--donor", "Amina", "--amount", "5"}));
        EXPECT_EQ(QFileInfo(book.path()).size(), size);
    }
    expectRestoreToMend();
    printFigures(QString("%1 cuts").arg(sizes.size()));
}

TEST_F(DamageTest, ACheckThatMeetsAnUnreadablePageStillGivesItsFindingsAndTheWayBack)
{
    const int page =
        rowsInFile(book.path(), "SELECT rootpage FROM sqlite_master WHERE name = 'refund'").value(0).toInt();
    ASSERT_GT(page, 1);
    putInPlace(overwritten((page - 1) * bytesInPage, bytesInPage));
    const Printed checked = cli({"check"});
    EXPECT_EQ(checked.status, 1);
    EXPECT_THAT(checked.errors, testing::AllOf(mentions("The book has problems"), mentions("damaged")));
    EXPECT_THAT(checked.output, mentions("diwan-cli restore \"" + backup.toStdString()));
}

TEST_F(DamageTest, ABookThatIsOverwrittenNeverPassesItsCheckWithOtherFigures)
{
    const QString soundFigures = figures();
    ASSERT_THAT(soundFigures, mentions("assets:card"));
    QMap<int, int> endings;
    for (int round = 0; round < sized(2, 6, 600); ++round) {
        const int count = std::array{bytesInPage, 1, 16}.at(round % 3);
        const int place = count == bytesInPage ? placeInUse() / bytesInPage * bytesInPage : placeInUse();
        SCOPED_TRACE(std::to_string(count) + " bytes at " + std::to_string(place));
        putInPlace(overwritten(place, count));
        const Printed checked = cli({"check"});
        ++endings[checked.status];
        // A few bytes can spell another name for a column, which SQLite does not take for damage.
        if (checked.status == 0)
            EXPECT_EQ(figures(), soundFigures);
        else if (checked.status == 1)
            EXPECT_THAT(checked.errors, mentions("The book has problems"));
        else if (count == bytesInPage)
            expectWayBack(checked);
        else
            EXPECT_EQ(checked.status, 3);
    }
    expectRestoreToMend();
    printFigures(QString("%1 books refused, %2 failed their check, %3 passed with the same figures")
                     .arg(endings[3])
                     .arg(endings[1])
                     .arg(endings[0]));
}

} // namespace
} // namespace diwan
