#include "tests/services/ledger/ledger_fixture.h"

namespace diwan {
namespace {

using ManualEntryTest = LedgerTest;

TEST_F(ManualEntryTest, ItIsPostedOnceForAKeyAndReversedOnce)
{
    EXPECT_EQ(run(services().manualEntries.addAccount("Office rent", "expense")).name, "expenses:office-rent");
    const QList<ManualLine> rent{{"office rent", "900"}, {"expenses:bank-fees", "1.5"}, {"assets:bank", {}, "901.50"}};
    const EntryId id = run(post(rent, "2026-06-01", "june")).id;
    EXPECT_EQ(run(post(rent, "2026-06-01", "june")).id, id);
    EXPECT_EQ(errorFrom(post(capital("1"), "2026-06-01", "june")).code(), "key-reused");
    EXPECT_THAT(balances(),
                ElementsAre(u"assets:bank -901.50", u"expenses:bank-fees 1.50", u"expenses:office-rent 900.00"));

    const ListedEntry opposite = run(services().manualEntries.reverse(id, "Twice"));
    EXPECT_THAT(journal(), ElementsAre(u"2026-06-01 By hand", u"2026-06-01 Reversal of entry 1: Twice"));
    EXPECT_THAT(balances(), testing::Each(mentions(" 0.00")));
    EXPECT_EQ(run(services().ledger.entry(id)).reversedBy, opposite.id);
    for (const EntryId each : {id, opposite.id})
        EXPECT_EQ(errorFrom(services().manualEntries.reverse(each, "Again")).code(), "reversed");
    run(gift("5", {}));
    EXPECT_EQ(errorFrom(services().manualEntries.reverse({3}, "No")).code(), "not-manual");
}

TEST_F(ManualEntryTest, EveryFaultIsNamedAndNothingIsPosted)
{
    EXPECT_THAT(
        fieldsOf(errorFrom(post({{"safe", "1"},
                                 {"assets:bank", "1", "1"},
                                 {"assets:bank", {}, "-1"},
                                 {"assets:bank", "0.001"},
                                 {"assets:bank"}},
                                "2026-06-16"))),
        ElementsAre(u"date", u"line.1.account", u"line.2.credit", u"line.3.credit", u"line.4.debit", u"line.5.debit"));
    EXPECT_THAT(errorFrom(post({{"assets:bank", "2"}, {"equity:capital", {}, "1.99"}})).message(),
                AllOf(mentions("2.00 USD"), mentions("1.99 USD")));
    for (const qsizetype count : {0, 1, 101})
        EXPECT_THAT(errorFrom(post(QList<ManualLine>(count, {"assets:bank", "1"}))).message(), mentions("2 to 100"));
    EXPECT_THAT(balances(), IsEmpty());
    run(post(capital("50000000000000000")));
    EXPECT_EQ(errorFrom(post(capital("50000000000000000"))).code(), "overflow");
}

TEST_F(ManualEntryTest, NoAccountThatRecordsMustEqualTakesOne)
{
    run(services().funds.add({.name = "Winter Appeal"}));
    QStringList open;
    for (const LedgerAccount& each : run(services().ledger.chart()).accounts()) {
        if (start(post({{each.name, "1"}, {"equity:capital", {}, "1"}})).outcome.get().succeeded())
            open += each.name;
    }
    EXPECT_THAT(open, ElementsAre(u"assets:bank", u"assets:card", u"assets:cash", u"equity:capital",
                                  u"equity:opening-balances", u"expenses:bank-fees"));
    for (const auto& [title, kind] : {std::pair<QString, QString>{"Murabaha costs", "expense"},
                                      {"Zakat", "expense"},
                                      {"Suspense", "asset"},
                                      {"Donations", "income"},
                                      {"BANK", "asset"},
                                      {"…", "asset"}})
        EXPECT_THAT(fieldsOf(errorFrom(services().manualEntries.addAccount(title, kind))), ElementsAre(u"title"))
            << title.toStdString();
}

TEST_F(ManualEntryTest, ItMovesAFundsMoneyAndNeverChangesWhatTheFundHolds)
{
    run(gift("100", {}, "zakat"));
    run(services().manualEntries.addAccount("Vehicles", "asset"));
    const ManualLine fromCash{"assets:cash", {}, "60", "zakat"};
    for (const ManualLine& to : QList<ManualLine>{{"assets:bank", "60"}, {"assets:bank", "60", {}, "sadaqah"}})
        EXPECT_THAT(errorFrom(post({to, fromCash})).message(), mentions("cannot change what a fund holds"));
    for (const QString& account : QStringList{"expenses:bank-fees", "assets:vehicles"})
        EXPECT_THAT(fieldsOf(errorFrom(post({{account, "60", {}, "zakat"}, fromCash}))), ElementsAre(u"line.1.fund"));
    run(post({{"assets:bank", "60", {}, "zakat"}, fromCash}));
    EXPECT_THAT(balances(), ElementsAre(u"assets:bank 60.00", u"assets:cash 40.00", u"income:donations:zakat -100.00"));
    EXPECT_EQ(textOf(run(services().funds.standings()).at(1).held), "100.00 USD");
}

} // namespace
} // namespace diwan
