#include "tests/services/storage/database_fixture.h"

namespace diwan {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

class WritingTest : public DatabaseFixture {
protected:
    /// Keeps the writer inside a unit until the gate opens, so that those queued meanwhile join its group.
    void holdWriter(Database& database)
    {
        start(runtime.io, "held", database.write([this](Transaction& tx) {
            tx.insert(notes, {"held", 0});
            gate.pass();
        }));
        ASSERT_TRUE(gate.isReachedBy(1));
    }

    CallContext queue(const std::string& name, AnyTask write)
    {
        const qint64 queued = runtime.database.meters().queued.value();
        CallContext context = start(runtime.io, name, std::move(write));
        EXPECT_TRUE(reaches(runtime.database.meters().queued, queued + 1));
        return context;
    }

    Seal sealGifts(Database& database, const std::vector<Values>& rows)
    {
        return run(database.write([&](Transaction& tx) {
            tx.insertAll(gifts, rows);
            return tx.takeSeal();
        }));
    }

    Seal storedSeal(Database& database, const Seal& seal)
    {
        return run(database.read("test", [ranges = seal.ranges().value()](const Reader& reader) {
            SealBuilder builder;
            for (const RowRange& range : ranges)
                builder.addStored(reader, range);
            return builder.take();
        }));
    }
};

TEST_F(WritingTest, UnitsThatQueueTogetherShareOneCommit)
{
    Database& database = open();
    holdWriter(database);
    for (int number = 0; number < 50; ++number)
        queue("note", addNote(database, QString::number(number)));
    gate.open();

    ASSERT_EQ(eventsOnceThereAre(51).size(), 51U);
    EXPECT_EQ(integerIn(database, "SELECT COUNT(*) FROM note"), 51);
    EXPECT_EQ(integerIn(database, "SELECT number FROM commits"), 1);
}

TEST_F(WritingTest, AGroupThatHasRunLongTakesNoMoreUnits)
{
    Database& database = open();
    holdWriter(database);
    queue("late", addNote(database, "late"));
    clock.advance(std::chrono::seconds(1));
    gate.open();

    EXPECT_THAT(eventsOnceThereAre(2), UnorderedElementsAre("held done", "late done"));
    EXPECT_EQ(integerIn(database, "SELECT number FROM commits"), 2);
}

TEST_F(WritingTest, ChunksTakeTurnsWithSmallWritesSoThatNeitherWaitsLong)
{
    Database& database = open();
    holdWriter(database);
    for (const QString& body : QStringList{"chunk 1", "chunk 2"})
        queue("chunk",
              database.write([this, body](Transaction& tx) { tx.insert(notes, {body, 0}); }, WriteSize::Chunk));
    clock.advance(std::chrono::seconds(1));
    queue("gift", addNote(database, "gift"));
    gate.open();
    ASSERT_EQ(eventsOnceThereAre(4).size(), 4);
    EXPECT_THAT(textsIn(database), ElementsAre("held", "chunk 1", "gift", "chunk 2"));
}

TEST_F(WritingTest, AnIdThatWasUndoneOrTakenByHandIsNotGivenOutWrongly)
{
    Database& database = open();
    holdWriter(database);
    queue("undone", database.write([this](Transaction& tx) {
        tx.insert(notes, {"undone", 0});
        throw Error::refused("rule", "broke a rule");
    }));
    queue("next", addNote(database, "next"));
    queue("by hand",
          database.write([](Transaction& tx) { tx.execute("INSERT INTO note (id, body) VALUES (7, 'by hand')"); }));
    queue("last", addNote(database, "last"));
    gate.open();
    ASSERT_EQ(eventsOnceThereAre(5).size(), 5);
    EXPECT_THAT(textsIn(database, "SELECT id FROM note ORDER BY id"), ElementsAre("1", "2", "7", "8"));
}

TEST_F(WritingTest, AUnitsErrorUndoesOnlyThatUnit)
{
    Database& database = open();
    holdWriter(database);
    queue("thrower", database.write([this](Transaction& tx) {
        tx.insert(notes, {"undone", 0});
        throw Error::refused("rule", "broke a rule");
    }));
    queue("twin", addNote(database, "held"));
    queue("last", addNote(database, "last"));
    gate.open();

    EXPECT_THAT(eventsOnceThereAre(4), UnorderedElementsAre("held done", "thrower broke a rule",
                                                            testing::ContainsRegex("UNIQUE|unique"), "last done"));
    EXPECT_THAT(textsIn(database), ElementsAre("held", "last"));
    EXPECT_EQ(integerIn(database, "SELECT number FROM commits"), 1);
}

TEST_F(WritingTest, AFullDiskFailsTheWholeGroupAndTheWriterCarriesOn)
{
    ONLY_FOR_A_FILE();
    Database& database = open();
    holdWriter(database);
    queue("huge", database.write([this](Transaction& tx) {
        tx.execute("PRAGMA max_page_count = 20");
        tx.insert(notes, {QString(1'000'000, u'x'), 0});
    }));
    gate.open();

    EXPECT_THAT(eventsOnceThereAre(2), testing::Each(testing::HasSubstr("is full")));
    EXPECT_EQ(run(addNote(database, "after")), 1);
    EXPECT_THAT(textsIn(database), ElementsAre("after"));
}

TEST_F(WritingTest, NobodyHearsDoneOrSeesARowBeforeTheCommit)
{
    Database& database = open();
    holdWriter(database);
    Gate second;
    queue("second", database.write([&second](Transaction&) { second.pass(); }));
    gate.open();
    ASSERT_TRUE(second.isReachedBy(1));

    EXPECT_THAT(textsIn(database), IsEmpty());
    EXPECT_THAT(recorder.events(), IsEmpty());
    second.open();
    EXPECT_THAT(eventsOnceThereAre(2), UnorderedElementsAre("held done", "second done"));
    EXPECT_THAT(textsIn(database), ElementsAre("held"));
}

TEST_F(WritingTest, AQueuedWriteIsStoredThoughItsCallIsCancelled)
{
    Database& database = open();
    holdWriter(database);
    queue("cancelled", addNote(database, "kept")).requestStop();
    gate.open();

    EXPECT_THAT(eventsOnceThereAre(2), UnorderedElementsAre("held done", "cancelled done"));
    EXPECT_THAT(textsIn(database), ElementsAre("held", "kept"));
}

TEST_F(WritingTest, AnAfterCommitActionSeesTheStoredRowAndNeverRunsForAnUndoneUnit)
{
    Database& database = open();
    std::vector<qint64> seen;
    const auto addAndLook = [&](Transaction& tx) {
        tx.afterCommit([&] {
            database.readNow([&](const Reader& reader) { seen.push_back(reader.integer("SELECT MAX(id) FROM note")); });
        });
        tx.insert(notes, {"only once", 0});
    };

    run(database.write(addAndLook));
    EXPECT_THROW(run(database.write(addAndLook)), Error);
    EXPECT_THAT(seen, ElementsAre(1));
}

TEST_F(WritingTest, AnEventFollowsTheCommitAndItsActionsAndIsNeverPublishedForAnUndoneUnit)
{
    Database& database = open();
    const auto listening = database.events().subscribe<qint64>([&](qint64 id) {
        database.readNow([&](const Reader& reader) {
            recorder.note(reader.integer("SELECT MAX(id) FROM note") == id ? "stored" : "not stored");
        });
    });
    const auto add = [&](Transaction& tx) {
        tx.publish(tx.nextId(notes));
        tx.afterCommit([this] { recorder.note("evicted"); });
        tx.insert(notes, {"only once", 0});
    };

    run(database.write(add));
    EXPECT_THROW(run(database.write(add)), Error);
    EXPECT_THAT(recorder.events(), ElementsAre("evicted", "stored"));
}

TEST_F(WritingTest, ATransactionKnowsItsCallerAndTheTime)
{
    Task<QString> write =
        open().write([](Transaction& tx) { return tx.context().operatorName() + tx.now().toString(" yyyy-MM"); });
    EXPECT_EQ(runtime.io.blockingRun("test", std::move(write), CallContext::begin("amina")), "amina 2026-06");
}

TEST_F(WritingTest, ARowThatRefersToNothingOrLacksAColumnIsRefused)
{
    Database& database = open();
    EXPECT_THAT(refusalOf([&] { sealGifts(database, {{"Amina", 5, 77}}); }),
                mentions(server ? "foreign key" : "FOREIGN KEY"));
    EXPECT_THROW(sealGifts(database, {{"Amina"}}), std::logic_error);
}

TEST_F(WritingTest, SealedRowsAreRefusedUnlessTheirSealIsTaken)
{
    Database& database = open();
    EXPECT_THROW(run(database.write([this](Transaction& tx) { tx.insert(gifts, {"Amina", 5, {}}); })),
                 std::logic_error);
    EXPECT_EQ(integerIn(database, "SELECT COUNT(*) FROM gift"), 0);
    EXPECT_EQ(sealGifts(database, {{"Amina", 5, {}}}).rows, "gift:1-1");
}

TEST_F(WritingTest, AnAppendOnlyRowCannotBeChangedRemovedOrReplaced)
{
    Database& database = open();
    sealGifts(database, {{"Amina", 5, {}}});
    run(database.write([](Transaction& tx) { tx.insert({"log", {"line"}}, {"first"}); }));

    for (const QString& table : QStringList{"log", "gift"}) {
        for (const QString& sql :
             QStringList{"UPDATE %1 SET id = 9", "DELETE FROM %1",
                         server ? u"TRUNCATE %1"_qs : u"INSERT OR REPLACE INTO %1 (id) VALUES (1)"_qs,
                         "INSERT INTO %1 (id) VALUES (1) ON CONFLICT (id) DO UPDATE SET id = 9"}) {
            EXPECT_THAT(refusalOf([&] { run(database.write([&](Transaction& tx) { tx.execute(sql.arg(table)); })); }),
                        mentions("append-only"));
        }
    }
    EXPECT_THAT(textsIn(database, "SELECT line FROM log UNION ALL SELECT donor FROM gift"),
                ElementsAre("first", "Amina"));
}

TEST_F(WritingTest, ASealRecomputedFromTheStoredRowsMatchesWhateverTheyHold)
{
    std::vector<Values> rows;
    for (const QString& donor : {QString(), QString("007"), QString("عائشة 🌙"), QString::fromUtf16(u"\uFEFFmarked"),
                                 QString::fromUtf16(u"\xFFFE swapped"), QString::fromLatin1("a\0b", 3),
                                 QString(QChar(0xD800)) + "half", "half" + QString(QChar(0xD800))})
        rows.push_back({donor, std::numeric_limits<qint64>::min(), {}});
    rows.resize(213, {{}, std::numeric_limits<qint64>::max(), {}});

    Database& database = open();
    const Seal seal = sealGifts(database, rows);
    EXPECT_EQ(seal.rows, "gift:1-213");
    EXPECT_EQ(storedSeal(database, seal).digest, seal.digest);
}

TEST_F(WritingTest, ASealSurvivesANewColumnButNotAChangedValue)
{
    Database& database = open();
    const Seal seal = sealGifts(database, {{"Amina", 5, {}}});
    run(database.write([](Transaction& tx) { tx.execute("ALTER TABLE gift ADD COLUMN fund TEXT"); }));
    EXPECT_EQ(storedSeal(database, seal).digest, seal.digest);

    run(database.write([this](Transaction& tx) {
        tx.execute(server ? u"DROP TRIGGER gift_no_change ON gift"_qs : u"DROP TRIGGER gift_no_update"_qs);
        tx.execute("UPDATE gift SET amount = 6");
    }));
    EXPECT_NE(storedSeal(database, seal).digest, seal.digest);
}

TEST(SealTest, RowsAreDigestedAsTheManualSaysHoweverTheyAreAdded)
{
    const std::vector<Values> rows{{"Amina", 5}, {"Omar", 6}, {{}, 7}};
    Digest range;
    range.add(u"(amount,donor)").add(1).add(5).add(u"Amina").add(2).add(6).add(u"Omar").add(u"(amount)").add(3).add(7);
    SealBuilder builder;
    builder.add("gift", {"donor", "amount"}, 1, std::span(rows).first(1));
    builder.add("gift", {"donor", "amount"}, 2, std::span(rows).last(2));
    EXPECT_EQ(builder.take().digest, Digest().add(range.hex()).hex());
}

TEST(DigestTest, AValueLongerThanItsBufferIsHashedWhole)
{
    // python3 -c "print('1:a5000:' + 'x' * 5000 + '1:7', end='')" | b2sum -l 256
    EXPECT_EQ(Digest().add(u"a").add(QString(5'000, u'x')).add(7).hex(),
              "f2711e99ac5a3bb06b51ac2616b9e713dc9c48b19f624d579a4e9859ea7e193d");
}

TEST(SealTest, ADamagedListOfRowsHasNoRanges)
{
    for (const QString& rows : QStringList{"gift", "gift:0-1", "gift:5-4", "gift:a-b"})
        EXPECT_FALSE(Seal{rows}.ranges()) << rows.toStdString();
}

TEST(DigestTest, ValuesCannotBeRegroupedIntoTheSameDigest)
{
    EXPECT_NE(Digest().add(u"ab").add(u"c").hex(), Digest().add(u"a").add(u"bc").hex());
}

TEST(DigestTest, ItIsBlake2bOfTheLengthsAndTexts)
{
    // printf '2:é2:-5' | b2sum -l 256
    EXPECT_EQ(Digest().add(u"é").add(-5).hex(), "6bc81061dfdf2f732edb3847b687524c46223431663ff2bf26c3b42af8564d7a");
}

TEST_F(WritingTest, TwoDatabasesOnOneFileBothWriteAndLoseNothing)
{
    const std::array databases{&open(), &open()};
    run(addNote(*databases[0], "counter"));
    for (size_t number = 0; number < 400; ++number) {
        start(runtime.io, "add", databases.at(number % 2)->write([](Transaction& tx) {
            tx.execute("UPDATE note SET size = ?", {tx.integer("SELECT size FROM note") + 1});
        }));
    }

    EXPECT_THAT(eventsOnceThereAre(400), testing::Each("add done"));
    for (Database* database : databases)
        EXPECT_EQ(integerIn(*database, "SELECT size FROM note"), 400);
}

} // namespace
} // namespace diwan
