#include "services/monitoring/dumps/crashes.h"

#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/runtime/event_bus.h"
#include "tests/support/book_fixture.h"

#include <QFile>
#include <QScopeGuard>

#include <csignal>

#include <sys/mman.h>
#include <sys/resource.h>

namespace diwan {

namespace {

void writeToForbiddenPage()
{
    *static_cast<volatile char*>(mmap(nullptr, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) = 1;
}

int descendForEver(int depth)
{
    return depth < 0 ? 0 : descendForEver(depth + 1) + 1;
}

void throwPrivateDetails()
{
    throw std::out_of_range("Amina Yusuf");
}

class CrashesTest : public BookTest {
protected:
    /// A death test runs this test again in a new process, where `crash` is a task and the trap names this book.
    void crashAnotherProcess(void (*crash)())
    {
        GTEST_FLAG_SET(death_test_style, "threadsafe");
        const QMap<QByteArray, QByteArray> environment{{"CRASH_TEST_FILE", QFile::encodeName(path + "-crash")},
                                                       {"TMPDIR", QFile::encodeName(folder.path())},
                                                       {"ASAN_OPTIONS", "symbolize=0"}};
        const QString file = qEnvironmentVariable("CRASH_TEST_FILE");
        QMap<QByteArray, QByteArray> earlier;
        for (const auto& [name, value] : environment.asKeyValueRange()) {
            earlier[name] = qgetenv(name.constData());
            qputenv(name.constData(), value);
        }
        EXPECT_DEATH(crashInATask(file, crash), "");
        for (const auto& [name, value] : earlier.asKeyValueRange())
            value.isEmpty() ? qunsetenv(name.constData()) : qputenv(name.constData(), value);
    }

    void crashInATask(const QString& file, void (*crash)())
    {
        const rlimit noCoreFile{};
        setrlimit(RLIMIT_CORE, &noCoreFile);
        const CrashTrap trap(file);
        services().runtime.cpu.blockingRun("doomed", taskOf([crash]() noexcept { crash(); }));
    }

    QString textOfTheCrashFound()
    {
        run(services().crashes.collect());
        const QList<CrashFound> found = services().crashes.found();
        return found.size() == 1 ? dumpText(run(services().dumps.open(found.first().key))) : QString();
    }
};

TEST_F(CrashesTest, ABadWriteLeavesItsStackWhichTheNextStartKeepsAndAnnouncesOnce)
{
    crashAnotherProcess(writeToForbiddenPage);
    QStringList announced;
    {
        const auto listening =
            services().events.subscribe<CrashFound>([&announced](const CrashFound& crash) { announced << crash.key; });
        EXPECT_THAT(
            textOfTheCrashFound(),
            AllOf(mentions("Cause: SIGSEGV\n"), mentions("\"cpu-task-1\""), mentions("task \"doomed\""),
                  mentions("at diwan::writeToForbiddenPage (tests/services/monitoring/dumps/crashes_test_linux"),
                  mentions("at diwan::Dispatcher::work"), Not(mentions("onFatalSignal"))));
    }
    ASSERT_EQ(announced.size(), 1);
    EXPECT_FALSE(QFile::exists(path + "-crash"));

    reopen();
    run(services().crashes.collect());
    EXPECT_THAT(services().crashes.found(), IsEmpty());
    EXPECT_TRUE(run(services().dumps.open(announced.first())).isCrash());
}

TEST_F(CrashesTest, AStackOverflowOnAWorkerIsNamed)
{
    crashAnotherProcess([] { descendForEver(0); });
    EXPECT_THAT(textOfTheCrashFound(), AllOf(mentions("Cause: SIGSEGV, stack overflow"),
                                             mentions("diwan::descendForEver"), mentions(" times")));
}

TEST_F(CrashesTest, AnUncaughtExceptionLeavesItsTypeAndNotItsMessage)
{
    crashAnotherProcess(throwPrivateDetails);
    QFile file(path + "-crash");
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_FALSE(file.readAll().contains("Amina"));
    EXPECT_THAT(textOfTheCrashFound(), mentions("Cause: std::terminate, after an uncaught std::out_of_range"));
}

TEST_F(CrashesTest, ATornFileGivesWhatItHasAndAChangedProgramGivesNoNames)
{
    const QString program = QCoreApplication::applicationFilePath();
    writeFile("test.diwan-crash",
              "rubbish\ncrash zz\ncrash ffffffffffffffff b 0 1 x\ncrash 19ecb000000 6 0 2a io-task-1\n"
              "call 5000 1 1 "
                  + program + "\ncall 10 0 0 /\ncall 7f00 \ncal");
    const QString text = textOfTheCrashFound();
    EXPECT_THAT(
        text, AllOf(mentions("Cause: SIGABRT"), mentions("\"io-task-1\" id 42"), mentions("?? (dumps_tests+0x5000)")));
}

TEST_F(CrashesTest, ACommandKeepsACrashAndLeavesItToBeAnnounced)
{
    writeFile("test.diwan-crash", "\ncrash 19ecb000000 b 0 2a log\n");
    run(services().crashes.keepLeft());
    EXPECT_THAT(textOfTheCrashFound(), mentions("\"log\" id 42"));
    EXPECT_EQ(run(services().dumps.list()).size(), 1);
}

TEST_F(CrashesTest, ACrashThatIsKeptIsNotReplacedByALaterReadingOfItsFile)
{
    writeFile("test.diwan-crash", "\ncrash 19ecb000000 b 0 2a log\n");
    run(services().crashes.keepLeft());
    FlightRecord first = *run(services().recorder.find(RecordKind::Crash, run(services().dumps.list())[0].key));
    first.title = "As first read";
    services().recorder.keep(first);
    run(services().crashes.collect());
    EXPECT_EQ(run(services().recorder.find(RecordKind::Crash, first.key))->title, first.title);
}

TEST_F(CrashesTest, TheFileStaysIfTheRecorderCannotTakeTheCrash)
{
    const QString file = writeFile("test.diwan-crash", "\ncrash 19ecb000000 b 0 2a log\n");
    run(services().recorder.write([](Transaction& tx) { tx.execute("DROP TABLE record"); }));
    run(services().crashes.collect());
    EXPECT_TRUE(services().crashes.found().isEmpty());
    EXPECT_TRUE(QFile::exists(file));
}

} // namespace

} // namespace diwan
