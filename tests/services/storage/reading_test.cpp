#include "services/storage/listing.h"
#include "tests/services/storage/database_fixture.h"

namespace diwan {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class ReadingTest : public DatabaseFixture {
protected:
    Database& openWith(const std::vector<Values>& rows)
    {
        Database& database = open();
        run(database.write([&](Transaction& tx) { tx.insertAll(notes, rows); }));
        return database;
    }

    static Listing noteListing() { return Listing("body", "note").sortKeys({{"", {"id"}}, {"size", {"size"}}}); }

    Page<std::string> pageOf(Database& database, const Listing& listing, const PageRequest& request = {})
    {
        return run(database.read("test", [&](const Reader& reader) {
            return listing.page(reader, request, [](const Rows& row) { return row.text(0).toStdString(); });
        }));
    }
};

TEST_F(ReadingTest, EachKindOfValueComesBackAsItWasBound)
{
    const Money most(std::numeric_limits<qint64>::max(), Currency::parse("KWD"));
    const QDateTime time = QDateTime::fromString("2026-06-15T01:02:03.456+03:00", Qt::ISODateWithMs);
    open().readNow([&](const Reader& reader) {
        Rows row = reader.query("SELECT ?, ?, ?, ?, ?, ?, ?, ?, ?",
                                {most.minorUnits(), most.currency(), QDate(2024, 2, 29), time, jsonText({{"a", "'"}}),
                                 QString(), Value::orNull(""), PartyId{}, QDate()});
        ASSERT_TRUE(row.next());
        EXPECT_EQ(row.money(0, 1), most);
        EXPECT_EQ(row.date(2), QDate(2024, 2, 29));
        EXPECT_EQ(row.text(3), "2026-06-14T22:02:03.456Z");
        EXPECT_EQ(row.time(3), time);
        EXPECT_EQ(row.json(4)["a"].toString(), "'");
        EXPECT_FALSE(row.isNull(5));
        EXPECT_TRUE(row.isNull(6) && row.isNull(7) && row.isNull(8));
        EXPECT_EQ(errorOf([&] { std::ignore = row.currency(2); }).code(), "damaged");
    });
}

TEST_F(ReadingTest, AReadCannotWrite)
{
    Database& database = openWith({{"kept", 0}});
    EXPECT_THROW(integerIn(database, "DELETE FROM note"), Error);
    EXPECT_THAT(textsIn(database), ElementsAre("kept"));
}

TEST_F(ReadingTest, AReadSeesOneSnapshotThoughAWriteCommitsMeanwhile)
{
    Database& database = open();
    database.readNow([&](const Reader& reader) {
        EXPECT_EQ(reader.integer("SELECT COUNT(*) FROM note"), 0);
        run(addNote(database, "meanwhile"));
        EXPECT_EQ(reader.integer("SELECT COUNT(*) FROM note"), 0);
    });
    EXPECT_THAT(textsIn(database), ElementsAre("meanwhile"));
}

TEST_F(ReadingTest, AnEndlessQueryEndsAtTheTimeLimitOrOnCancelAndTheReadersCarryOn)
{
    Database& database = open();
    database.setReadTimeLimit(std::chrono::seconds(5));
    const auto endless = [this](const Reader& reader) {
        recorder.note("began");
        return reader.integer("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT MAX(i) FROM n");
    };

    const CallContext dropped = start(runtime.io, "first", database.read("test", endless));
    ASSERT_EQ(eventsOnceThereAre(1).size(), 1);
    dropped.requestStop();
    EXPECT_EQ(eventsOnceThereAre(2).back(), "first cancelled");

    start(runtime.io, "second", database.read("test", endless));
    ASSERT_EQ(eventsOnceThereAre(3).size(), 3);
    clock.advance(std::chrono::seconds(5));
    EXPECT_THAT(eventsOnceThereAre(4).back(), testing::HasSubstr("took more than 5 s"));
    EXPECT_EQ(integerIn(database, "SELECT COUNT(*) FROM note"), 0);
}

TEST_F(ReadingTest, AQueryCanRunInsideItself)
{
    const QString sql = "SELECT id FROM note WHERE id >= ? ORDER BY id";
    std::vector<qint64> found;
    openWith({{"a", 0}, {"b", 0}, {"c", 0}}).readNow([&](const Reader& reader) {
        for (Rows rows = reader.query(sql, {1}); rows.next();)
            found.push_back(reader.integer(sql, {rows.integer(0) + 1}));
    });
    EXPECT_THAT(found, ElementsAre(2, 3, 0));
}

TEST_F(ReadingTest, AnErrorPartWayThroughTheRowsIsNotTakenForTheirEnd)
{
    Database& database = openWith({{"a", 1}, {"b", std::numeric_limits<qint64>::min()}});
    EXPECT_THAT(refusalOf([&] { textsIn(database, "SELECT ABS(size) FROM note ORDER BY id"); }),
                mentions(server ? "out of range" : "overflow"));
}

TEST_F(ReadingTest, ALongQueryLosesNoRowToThoseThatRunInsideIt)
{
    std::vector<Values> rows;
    for (int number = 1; number <= 12'000; ++number)
        rows.push_back({QString::number(number), number % 2 == 0 ? Value() : Value(number)});
    openWith(rows).readNow([](const Reader& reader) {
        qint64 count = 0;
        for (Rows outer = reader.query("SELECT body, size FROM note ORDER BY id"); outer.next();) {
            ASSERT_EQ(outer.text(0), QString::number(++count));
            ASSERT_EQ(outer.isNull(1), count % 2 == 0);
            if (count % 1'000 == 7)
                ASSERT_EQ(reader.integer("SELECT id FROM note WHERE body = ?", {outer.text(0)}), count);
        }
        EXPECT_EQ(count, 12'000);
    });
}

TEST_F(ReadingTest, ASumIsExactToTheLastUnitOrAnError)
{
    constexpr qint64 most = std::numeric_limits<qint64>::max();
    Database& database = openWith({{"a", most - 3}, {"b", 2}, {"c", 2}});
    EXPECT_EQ(integerIn(database, "SELECT SUM(size) FROM note WHERE id < 3"), most - 1);
    EXPECT_THAT(refusalOf([&] { integerIn(database, "SELECT SUM(size) FROM note"); }), mentions("overflow"));
}

TEST_F(ReadingTest, TextIsOrderedByItsBytesWithNullsFirstAndFoundAsItWasTyped)
{
    Database& database = openWith({{"b", 1}, {"Émile", {}}, {"Z", 0}, {"a\\b", 2}});
    EXPECT_THAT(textsIn(database, "SELECT body FROM note ORDER BY body"), ElementsAre("Z", "a\\b", "b", "Émile"));
    EXPECT_EQ(pageOf(database, noteListing(), {.sortBy = "size"}).rows.first(), "Émile");
    EXPECT_EQ(pageOf(database, noteListing(), {.sortBy = "size", .descending = true}).rows.last(), "Émile");
    EXPECT_THAT(pageOf(database, noteListing().whereAnyContains({"body"}, "ÉMILE")).rows, ElementsAre("Émile"));
    EXPECT_THAT(pageOf(database, noteListing().whereAnyContains({"body"}, "\\")).rows, ElementsAre("a\\b"));
}

TEST_F(ReadingTest, ASnapshotIsOfItsFirstReadAndOutlivesAnError)
{
    Database& database = open();
    database.readNow([&](const Reader& reader) {
        run(addNote(database, "before the first read"));
        EXPECT_THROW(std::ignore = reader.query("SELECT nothing FROM nowhere"), Error);
        EXPECT_EQ(reader.integer("SELECT COUNT(*) FROM note"), 1);
        run(addNote(database, "after"));
        EXPECT_THROW(std::ignore = reader.query("SELECT nothing FROM nowhere"), Error);
        EXPECT_EQ(reader.integer("SELECT COUNT(*) FROM note"), 1);
    });
}

TEST_F(ReadingTest, QueryEachFindsEveryKeyHoweverManyThereAre)
{
    std::vector<Values> rows;
    for (int number = 1; number <= 300; ++number)
        rows.push_back({QString::number(number), number % 2});
    Database& database = openWith(rows);

    for (const int count : {0, 1, 2, 100, 101, 250}) {
        Values keys;
        for (int id = 1; id <= count; ++id)
            keys.emplace_back(id);
        int odd = 0;
        database.readNow([&](const Reader& reader) {
            reader.queryEach("SELECT id FROM note WHERE size = ? AND id IN (%1)", {1}, keys,
                             [&odd](const Rows&) { ++odd; });
        });
        EXPECT_EQ(odd, (count + 1) / 2);
    }
}

TEST_F(ReadingTest, APageIsASliceWithTheCountOfAllThatMatch)
{
    Database& database = openWith({{"a", 1}, {"b", 0}, {"c", 1}, {"d", 1}, {"e", 1}});
    const Listing listing = noteListing().where("size = ?", {1});

    const Page<std::string> page = pageOf(database, listing, {.offset = 1, .limit = 2});
    EXPECT_THAT(page.rows, ElementsAre("c", "d"));
    EXPECT_EQ(page.total, 4);
    EXPECT_THAT(pageOf(database, listing, {.offset = 4}).rows, IsEmpty());
    EXPECT_THAT(pageOf(database, listing, {.limit = -1}).rows, IsEmpty());
}

TEST_F(ReadingTest, TheNaturalOrderBreaksTiesAndAnUnknownSortKeyIsRefused)
{
    Database& database = openWith({{"a", 2}, {"b", 1}, {"c", 2}});
    EXPECT_THAT(pageOf(database, noteListing(), {.sortBy = "size"}).rows, ElementsAre("b", "a", "c"));
    EXPECT_THAT(pageOf(database, noteListing(), {.sortBy = "size", .descending = true}).rows,
                ElementsAre("c", "a", "b"));
    EXPECT_EQ(errorOf([&] { pageOf(database, noteListing(), {.sortBy = "body"}); }).code(), "bad-option");
}

TEST_F(ReadingTest, ASearchIgnoresCaseAndTakesWildcardsAsText)
{
    Database& database = openWith({{"100%", 0}, {"a_b", 0}, {"Yes!", 0}, {"O'Neil", 0}, {"عائشة", 0}});
    const auto found = [&](const QString& text) {
        return pageOf(database, noteListing().whereAnyContains({"body"}, text)).rows;
    };
    EXPECT_THAT(found("%"), ElementsAre("100%"));
    EXPECT_THAT(found("_"), ElementsAre("a_b"));
    EXPECT_THAT(found("!"), ElementsAre("Yes!"));
    EXPECT_THAT(found(" o'NEIL "), ElementsAre("O'Neil"));
    EXPECT_THAT(found("ائش"), ElementsAre("عائشة"));
    EXPECT_EQ(found(" ").size(), 5);
}

} // namespace
} // namespace diwan
