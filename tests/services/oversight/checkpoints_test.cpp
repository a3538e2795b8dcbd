#include "services/audit/audit_log.h"
#include "services/backups/backup_service.h"
#include "services/oversight/check_service.h"
#include "services/oversight/evidence_service.h"
#include "tests/support/book_fixture.h"

#include <QDir>
#include <QProcess>

namespace diwan {
namespace {

/// Entries 2 to 4 are gifts, and a checkpoint was signed after entries 2 and 4.
class CheckpointsTest : public BookTest {
protected:
    void SetUp() override
    {
        settings.keysFolder = folder.filePath("keys");
        reopen();
        give();
        reopen();
        give();
        give();
        reopen();
    }

    void give() { run(services().donations.give({.donor = {u"\u0623\u0645\u064a\u0646\u0629"_qs}, .amount = "10"})); }
    ChainVerdict verdict(const OutsideEvidence& brought = {}) { return run(services().evidence.verify(brought)); }

    /// As someone would who knows the format, and has no key.
    void recomputeChain()
    {
        QString hash;
        for (const QString& row :
             rowsOf("SELECT id, " + hashedAuditColumns().join(u',') + " FROM audit_entry ORDER BY id")) {
            const QStringList cells = row.split(u'|');
            hash = auditHash(hash, cells[0].toLongLong(), cells.mid(1));
            tamper(QString("UPDATE audit_entry SET hash = '%1' WHERE id = %2").arg(hash, cells[0]));
        }
    }

    void putBackAnOlderCopy()
    {
        institution.reset();
        QFile::copy(path, path + ".old");
        reopen();
        give();
        institution.reset();
        QFile::remove(path);
        QFile::rename(path + ".old", path);
        reopen();
        tamper("SELECT 1");
    }

    static QByteArray contentsOf(const QString& name)
    {
        QFile file(name);
        EXPECT_TRUE(file.open(QIODevice::ReadOnly));
        return file.readAll();
    }

    /// Runs the script that the manual prints, which uses only Python and OpenSSL.
    QString verdictOfAuditor(const QString& log, const QString& key)
    {
        const QString script =
            QString::fromUtf8(contentsOf(DIWAN_DOCS "/audit.md")).section("```python\n", 1).section("```", 0, 0);
        QProcess python;
        python.setProcessChannelMode(QProcess::MergedChannels);
        python.start("python3", {writeFile("verify.py", script), log, key});
        EXPECT_TRUE(python.waitForFinished(120'000));
        return QString::fromUtf8(python.readAll());
    }
};

TEST_F(CheckpointsTest, ClosingSignsAndLaterEntriesAreReportedAsUncovered)
{
    EXPECT_THAT(verdict().coverage(), mentions("cover every entry"));
    give();
    const ChainVerdict later = run(services().checks.examine()).chain;
    EXPECT_TRUE(later.isSound());
    EXPECT_EQ(later.signedEntries, 4);
    EXPECT_THAT(later.coverage(), mentions("up to 4, and not yet the one after that"));
}

TEST_F(CheckpointsTest, AProcessThatStaysOpenSignsAtIntervals)
{
    institution->keepWatch();
    for (int round = 0; round < 2; ++round) {
        give();
        EXPECT_TRUE(asTimePasses([this] { return verdict().unsignedEntries() == 0; }, std::chrono::seconds(20)));
    }
}

TEST_F(CheckpointsTest, ARecomputedChainIsFoundAndNeverSigned)
{
    tamper("UPDATE audit_entry SET operator = 'someone' WHERE id = 3");
    recomputeChain();
    EXPECT_EQ(verdict().firstBad, 3);
    give();
    reopen();
    EXPECT_THAT(run(services().checks.check()), ElementsAre(mentions("at an entry from 3 to 4")));
    EXPECT_EQ(errorFrom(services().evidence.saveCheckpoints(folder.filePath("out"))).code(), "check-failed");
    const EvidenceSaved suspect = run(services().evidence.exportLog(folder.filePath("out")));
    EXPECT_THAT(suspect.whyUnsigned, mentions("from 3 to 4"));
    EXPECT_THAT(verdictOfAuditor(suspect.file, suspect.last.key), mentions("Entry 4"));
}

TEST_F(CheckpointsTest, NoExportReplacesTheKeyAndADamagedOneFailsTheCheck)
{
    for (const QFileInfo& kept : QDir(settings.keysFolder).entryInfoList(QDir::Files))
        EXPECT_EQ(errorFrom(services().evidence.exportLog(kept.filePath())).code(), "file-of-book");
    writeFile("keys/signing.key", "0123");
    EXPECT_THAT(run(services().checks.check()), ElementsAre(mentions("cannot be signed")));
    QFile::remove(settings.keysFolder + "/signing.key");
    give();
    reopen();
    EXPECT_EQ(verdict().keys.size(), 2);
}

TEST_F(CheckpointsTest, ATailThatWasCutWithItsRecordsIsFound)
{
    errorFrom(services().donations.give({}));
    reopen();
    tamper("DELETE FROM audit_entry WHERE id = 5");
    EXPECT_EQ(verdict().firstBad, 5);
    EXPECT_THAT(verdict().problem, mentions("ends at entry 4, but entry 5 was signed"));
}

TEST_F(CheckpointsTest, AnOlderCopyIsFoundEvenOnceItHasBeenWorkedIn)
{
    ONLY_FOR_A_FILE();
    putBackAnOlderCopy();
    EXPECT_THAT(run(services().checks.check()), ElementsAre(mentions("older copy")));
    give();
    give();
    reopen();
    EXPECT_EQ(verdict().firstBad, 5);
}

TEST_F(CheckpointsTest, AcceptingAnOlderCopyLeavesTheFindingInItsLog)
{
    ONLY_FOR_A_FILE();
    EXPECT_EQ(errorFrom(services().evidence.accept("No reason")).code(), "nothing-to-accept");
    putBackAnOlderCopy();
    run(services().evidence.accept("The disk was restored"));
    EXPECT_TRUE(verdict().isSound());
    EXPECT_EQ(verdict().unsignedEntries(), 0);
    EXPECT_THAT(rowsOf("SELECT arguments FROM audit_entry WHERE operation = 'audit.accept' AND outcome = 'success'"),
                ElementsAre(AllOf(mentions("The disk was restored"), mentions("older copy"))));
}

TEST_F(CheckpointsTest, AnAuditorsOwnCheckpointsOutliveTheLossOfThisComputers)
{
    const EvidenceSaved saved = run(services().evidence.saveCheckpoints(folder.filePath("kept.jsonl")));
    EXPECT_TRUE(verdict({saved.file, saved.last.key}).isSound());
    tamper("UPDATE audit_entry SET operator = 'someone' WHERE id = 4");
    recomputeChain();
    ASSERT_TRUE(QDir(settings.keysFolder).removeRecursively());
    EXPECT_THAT(verdict().coverage(), mentions("No checkpoint covers"));
    reopen();
    EXPECT_TRUE(verdict().isSound());
    EXPECT_EQ(verdict({saved.file}).firstBad, 3);
    EXPECT_THAT(errorFrom(services().evidence.verify({.key = saved.last.key})).summary(), mentions("another key"));
}

TEST_F(CheckpointsTest, AForgedOrForeignCheckpointIsRefused)
{
    Checkpoint point = run(services().evidence.saveCheckpoints(folder.filePath("kept.jsonl"))).last;
    const auto problemWith = [this](const Checkpoint& brought) {
        return verdict({writeFile("brought.jsonl", QString::fromUtf8(brought.toLine()))}).problem;
    };
    point.book = "another";
    EXPECT_THAT(problemWith(point), mentions("does not match its signature"));
    point.sign(newSigningSeed());
    EXPECT_THAT(problemWith(point), mentions("another book"));
    EXPECT_THAT(errorFrom(services().evidence.verify({writeFile("text", "Dear auditor")})).summary(),
                mentions("Line 1"));
    EXPECT_THAT(errorFrom(services().evidence.verify({writeFile("empty", "")})).summary(),
                mentions("holds no checkpoint"));
    EXPECT_EQ(errorFrom(services().evidence.exportLog(services().bookPath + "-recorder")).code(), "file-of-book");
}

TEST_F(CheckpointsTest, ARestoreBeginsNewCheckpointsAndATrialOneLeavesTheBooksAlone)
{
    const QString backup = run(services().backups.backUp(folder.filePath("copy.diwan"))).file;
    give();
    const QString kept = run(services().evidence.saveCheckpoints(folder.filePath("kept.jsonl"))).file;
    Institution::restoreBook(folder.filePath("trial.diwan"), backup, {}, clock, settings.keysFolder);
    EXPECT_EQ(verdict().signedEntries, 6);

    institution.reset();
    Institution::restoreBook(path, backup, {}, clock, settings.keysFolder);
    reopen();
    EXPECT_TRUE(verdict().isSound());
    EXPECT_FALSE(verdict({kept}).isSound());
}

TEST_F(CheckpointsTest, TheFileKeepsTwoHundredWithTheFirstAndTheLast)
{
    for (int round = 0; round < 205; ++round) {
        errorFrom(services().donations.give({}));
        run(services().evidence.signOnSchedule());
    }
    const QList<Checkpoint> kept = services().evidence.notary().checkpoints();
    EXPECT_EQ(kept.size(), 200);
    EXPECT_EQ(kept.first().entry, 2);
    EXPECT_EQ(kept.last().entry, 209);
}

TEST_F(CheckpointsTest, TheBookItsBackupAndTheKeysAreTheirOwnersAlone)
{
    ONLY_FOR_A_FILE();
    const QString backup = run(services().backups.backUp({})).file;
    QStringList files{path, path + "-wal", path + "-shm", backup, QFileInfo(backup).path(), settings.keysFolder};
    for (const QFileInfo& key : QDir(settings.keysFolder).entryInfoList(QDir::Files))
        files += key.filePath();
    EXPECT_EQ(files.size(), 8);
    for (const QString& file : std::as_const(files)) {
        EXPECT_TRUE(QFileInfo::exists(file));
        EXPECT_EQ(QFile::permissions(file).toInt() & 0x77, 0) << file.toStdString();
    }
}

TEST_F(CheckpointsTest, TheManualsScriptVerifiesAnExportWithoutDiwan)
{
    errorFrom(services().donations.give({.amount = u"\"\u0661\\ \U0001F319"_qs}));
    const EvidenceSaved saved = run(services().evidence.exportLog(folder.filePath("log.jsonl")));
    EXPECT_THAT(verdictOfAuditor(saved.file, saved.last.key), mentions("5 entries verified"));
    EXPECT_TRUE(verdict({saved.file}).isSound());

    const QString log = QString::fromUtf8(contentsOf(saved.file));
    EXPECT_THAT(verdictOfAuditor(writeFile("changed", QString(log).replace("10.00", "11.00")), saved.last.key),
                mentions("Entry 2"));
    EXPECT_THAT(verdictOfAuditor(writeFile("cut", log.section(u'\n', 0, -3)), saved.last.key), mentions("not signed"));
    EXPECT_THAT(verdictOfAuditor(saved.file, QString(64, u'1')), mentions("signature"));
}

} // namespace
} // namespace diwan
