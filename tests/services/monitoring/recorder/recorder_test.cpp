#include "services/monitoring/recorder/flight_recorder.h"
#include "services/monitoring/recorder/record_store.h"
#include "services/storage/book_files.h"
#include "tests/support/book_fixture.h"

#include <QFileInfo>

namespace diwan {
namespace {

class FlightRecorderTest : public BookTest {
protected:
    [[nodiscard]] FlightRecorder& recorder() const { return services().recorder; }

    template <typename T>
    T onMonitor(Task<T> task)
    {
        return services().monitor.blockingRun("test", std::move(task));
    }

    [[nodiscard]] FlightRecord drill(const QString& key, int minute = 0) const
    {
        return {.kind = RecordKind::Drill, .key = key, .at = clock.wallTime().addSecs(minute * 60LL), .title = key};
    }

    QStringList keysOf(const RecordFilter& filter)
    {
        QStringList keys;
        for (const FlightRecord& record : onMonitor(recorder().list(filter)))
            keys += record.key;
        return keys;
    }
};

TEST_F(FlightRecorderTest, ARecordOutlivesItsProcessWholeAndOnlyItsOwnerCanReadIt)
{
    FlightRecord record = drill("one");
    record.facts = {{"who", "أمينة'; --"}};
    record.body = "line 1\nline 2";
    recorder().keep(record);
    reopen();

    const std::optional<FlightRecord> found = onMonitor(recorder().find(RecordKind::Drill, "one"));
    ASSERT_TRUE(found);
    EXPECT_EQ(found->facts, record.facts);
    EXPECT_EQ(found->body, record.body);
    EXPECT_EQ(found->at, record.at);
    EXPECT_FALSE(found->until.isValid());
    EXPECT_FALSE(onMonitor(recorder().find(RecordKind::Alert, "one")));
    EXPECT_EQ(QFileInfo(recorder().path()).permissions(), QFileInfo(path).permissions());
    EXPECT_TRUE(isFileOfBook(recorder().path(), path));
    EXPECT_FALSE(isFileOfBook(writeFile("test.diwan-notes", ""), path));
}

TEST_F(FlightRecorderTest, AListHasWhatTouchesItsStretchOfTimeTheNewestFirst)
{
    FlightRecord lasting = drill("lasting", 1);
    for (const FlightRecord& record : {drill("before", 2), lasting, drill("inside", 6), drill("after", 11)})
        recorder().keep(record);
    lasting.until = drill("", 5).at;
    recorder().keep(lasting);

    EXPECT_THAT(keysOf({.kinds = {RecordKind::Drill}, .from = drill("", 4).at, .to = drill("", 10).at}),
                ElementsAre(u"inside", u"lasting"));
    EXPECT_THAT(keysOf({.kinds = {RecordKind::Drill}, .limit = 1}), ElementsAre(u"after"));
}

TEST_F(FlightRecorderTest, TheOldestOfAKindMakeWayButNeverANotableOneForAnOrdinaryOne)
{
    FlightRecord notable = drill("notable");
    notable.isNotable = true;
    recorder().keep(notable);
    const qint64 room = roomFor(RecordKind::Drill).records;
    for (int number = 1; number <= room + 10; ++number)
        recorder().keep(drill(QString::number(number), number));

    const QStringList keys = keysOf({.kinds = {RecordKind::Drill}, .limit = 10'000});
    EXPECT_EQ(keys.size(), room + 1);
    EXPECT_THAT(keys.last(2), ElementsAre(u"11", u"notable"));
}

TEST_F(FlightRecorderTest, TheFileStopsGrowingOnceItsRoomIsUsed)
{
    const auto sizeAfterKeeping = [this](int count) {
        for (int number = 0; number < count; ++number) {
            FlightRecord record = drill(newRecordKey());
            record.body = QString(roomFor(RecordKind::Drill).bytes / 10, u'x');
            recorder().keep(record);
            onMonitor(recorder().flush());
        }
        institution.reset();
        const qint64 size = QFileInfo(path + "-recorder").size();
        reopen();
        return size;
    };
    const qint64 full = sizeAfterKeeping(15);
    EXPECT_GT(full, roomFor(RecordKind::Drill).bytes * 9 / 10);
    EXPECT_EQ(sizeAfterKeeping(30), full);
}

TEST_F(FlightRecorderTest, ANewBookHasNoneOfTheHistoryOfADeletedOneOfItsName)
{
    recorder().keep(drill("old"));
    institution.reset();
    ASSERT_TRUE(QFile::remove(path));
    Institution::createBook(path, {"Another", "USD", false}, clock);
    reopen();
    EXPECT_THAT(keysOf({.kinds = {RecordKind::Drill}}), IsEmpty());
}

TEST_F(FlightRecorderTest, AFileThatIsNotARecorderIsLeftAloneAndTheBookStillWorks)
{
    institution.reset();
    const QString other = writeFile("test.diwan-recorder", "Someone's notes");
    reopen();
    recorder().keep(drill("lost"));
    run(services().donations.give({.donor = {.name = "Amina"}, .amount = "5", .method = "cash"}));

    EXPECT_EQ(donated(), "5.00 USD");
    EXPECT_THAT(recorder().problem(), AllOf(mentions("test.diwan-recorder"), mentions("some other file")));
    EXPECT_THAT(refusalOf([this] { keysOf({}); }), mentions("No history can be kept"));
    EXPECT_EQ(QFileInfo(other).size(), 15);
}

} // namespace
} // namespace diwan
