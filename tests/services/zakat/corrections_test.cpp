#include "tests/services/zakat/zakat_fixture.h"

namespace diwan {
namespace {

class CorrectionsTest : public ZakatTest {
protected:
    ImportReport importGold(const QString& rows, const QString& unit = "gram")
    {
        return run(services().prices.import({{writeFile("gold.csv", "date,price\n" + rows)}, "gold", unit}));
    }
};

TEST_F(CorrectionsTest, ALaterFileCorrectsABalanceAndTheOldFileDoesNotUndoIt)
{
    importAccounts("A-1,Maryam,,USD,9000,2026-05-31\n");
    EXPECT_EQ(importAccounts("A-1,Maryam,,USD,12000,2026-05-31\n").imported, 1);
    EXPECT_EQ(importAccounts("A-1,Maryam,,USD,9000,2026-05-31\n").duplicates, 1);
    EXPECT_EQ(assess("A-1").base.toString(), "12000.00");
    EXPECT_EQ(importAccounts("A-1,Maryam,,USD,9000.00,2026-05-31\n").imported, 1);
    EXPECT_EQ(assess("A-1").base.toString(), "9000.00");
}

TEST_F(CorrectionsTest, RowsThatContradictTheFileOrTheBookAreBad)
{
    importAccounts("A-1,Maryam,,USD,1,2026-05-31\n");
    const Error error = errorFrom(
        services().accounts.import(accountFile("A-1,Maryam,,EUR,1,2026-06-01\nB-1,Yusuf,H1,USD,1,2026-06-01\nB-1,Yusuf,"
                                               "H1,USD,2,2026-06-01\nB-1,Yusuf,H2,USD,1,2026-06-02\n")));
    EXPECT_EQ(fieldsOf(error), (QStringList{"currency", "balance", "holder_id"}));
    EXPECT_EQ(run(services().accounts.list({}, {})).total, 1);
}

TEST_F(CorrectionsTest, TheSameFileWithItsHolderColumnMappedNowPoolsItsAccounts)
{
    ImportRequest request{
        writeFile("bank.csv", "account,balance,date,member\nA-1,5000,2026-05-31,7\nA-2,5000,2026-05-31,7\n")};
    run(services().accounts.import(request));
    request.reading.mapping = {{"holder_id", "member"}};
    EXPECT_EQ(run(services().accounts.import(request)).imported, 2);
    EXPECT_EQ(assess("A-1").base.toString(), "10000.00");
}

TEST_F(CorrectionsTest, AnImportThatWasCutShortStillCorrectsHoldersWhenItComesAgain)
{
    importAccounts("A-1,Maryam,,USD,5000,2026-05-31\nA-2,Maryam,,USD,5000,2026-05-31\n");
    const QString pooled = "A-1,Maryam,H1,USD,5000,2026-05-31\nA-2,Maryam,H1,USD,5000,2026-05-31\n";
    failAt("UPDATE ON account");
    EXPECT_THAT(refusalOf([&] { importAccounts(pooled); }), mentions("Import the same file again"));
    stopFailing();
    importAccounts(pooled);
    EXPECT_EQ(assess("A-1").base.toString(), "10000.00");
}

TEST_F(CorrectionsTest, ALaterFileCorrectsAPriceAndTheOldFileDoesNotUndoIt)
{
    importGold("2026-06-01,80\n");
    importGold("2026-06-01,90\n");
    EXPECT_EQ(importGold("2026-06-01,80\n").duplicates, 1);
    EXPECT_EQ(nisab("2026-06-01"), "7650.00");
}

TEST_F(CorrectionsTest, PricesImportedInTheWrongUnitAreMendedByImportingThemInTheRightOne)
{
    for (const QString& unit : QStringList{"troy-ounce", "gram", "troy-ounce"})
        EXPECT_EQ(importGold("2026-06-01,4228\n", unit).imported, 1);
    EXPECT_EQ(nisab("2026-06-01"), "11554.34");
}

TEST_F(CorrectionsTest, APriceThatIsZeroInTheFutureOrContradictedIsBad)
{
    const Error error = errorOf([this] { importGold("2026-06-01,0\n2026-07-01,80\n2026-06-02,80\n2026-06-02,81\n"); });
    EXPECT_EQ(fieldsOf(error), (QStringList{"price", "date", "price"}));
}

} // namespace
} // namespace diwan
