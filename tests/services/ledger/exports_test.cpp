#include "tests/services/ledger/ledger_fixture.h"

#include "services/bookkeeping/ledger_export_service.h"
#include "tests/support/hledger.h"
#include "tests/support/pdf_text.h"

namespace diwan {
namespace {

class LedgerExportTest : public LedgerTest {
protected:
    QString saved(const QString& name, const LedgerReport& report = {})
    {
        run(services().ledgerExports.save({folder.filePath(name), {}, report}));
        return folder.filePath(name);
    }
    static QStringList linesOf(const QString& name)
    {
        QFile file(name);
        EXPECT_TRUE(file.open(QIODevice::ReadOnly));
        return QString::fromUtf8(file.readAll()).split("\r\n", Qt::SkipEmptyParts);
    }
};

TEST_F(LedgerExportTest, HledgerFindsTheSameBalancesWhateverPeopleHaveTyped)
{
    const QString fund = run(services().funds.add({.name = u"كفالة اليتيم"_qs})).code;
    for (const auto& [amount, currency, day] :
         {std::tuple<QString, QString, QString>{"1.000", "KWD", "2026-05-01"}, {"1000", "JPY", "2026-06-02"}}) {
        run(services().donations.give({.donor = {"* (x) Amina; date:1999-13-45\n    assets:cash  5 USD"},
                                       .amount = amount,
                                       .currency = currency,
                                       .fund = fund,
                                       .date = day}));
    }
    run(post(capital("90000000000000000.01")));
    const QStringList expected = nonZeroBalances(run(services().ledger.balances()));
    const QString whole = saved("all.journal");
    EXPECT_EQ(balancesByHledger(whole), expected);
    EXPECT_THAT(outputOf("hledger", {"-f", whole, "descriptions"}),
                mentions("* (x) Amina, date:1999-13-45 assets:cash 5 USD, receipt"));
    EXPECT_EQ(balancesByHledger(whole, {"tag:fund=" + fund}).size(), 4);
    EXPECT_EQ(balancesByHledger(saved("june.journal", JournalQuery{.from = "2026-06-01"})), expected);
}

TEST_F(LedgerExportTest, EachReportIsSavedAsATableAndAsAPaper)
{
    run(gift("1250", "2026-06-01"));
    run(services().manualEntries.post({.memo = "=1+1", .lines = {{"Bank fees", "2"}, {"Cash", {}, "2"}}}));
    EXPECT_THAT(linesOf(saved("journal.csv")).mid(3),
                ElementsAre(u"2,2026-06-15,Manual entry,'=1+1,expenses:bank-fees,Bank fees,,2.00,,USD",
                            u"2,2026-06-15,Manual entry,'=1+1,assets:cash,Cash,,,2.00,USD"));
    EXPECT_THAT(linesOf(saved("trial.csv", TrialBalanceQuery{"2026-06-01"})).mid(1),
                ElementsAre(u"2026-06-01,assets:cash,Cash,Asset,1250.00,,USD",
                            u"2026-06-01,income:donations:sadaqah,Gifts: Sadaqah,Income,,1250.00,USD"));
    const StatementQuery cash{.account = "assets:cash", .from = "2026-06-02"};
    EXPECT_THAT(linesOf(saved("cash.csv", cash)).mid(1),
                ElementsAre(u",2026-06-02,Opening balance,,,,,1250.00,USD",
                            u"2,2026-06-15,'=1+1,assets:cash,,,2.00,1248.00,USD"));
    EXPECT_THAT(outputOf("unzip", {"-p", saved("cash.xlsx", cash), "xl/worksheets/sheet1.xml"}),
                mentions("<v>1248</v>"));
    EXPECT_THAT(textOfPdf(saved("journal.pdf")), mentions("Total 1,252.00 USD 1,252.00 USD"));
    EXPECT_THAT(textOfPdf(saved("trial.pdf", TrialBalanceQuery())), mentions("Total USD 1,250.00 1,250.00"));
    EXPECT_THAT(textOfPdf(saved("cash.pdf", cash)), mentions("closing balance 0.00 2.00 1,248.00 Dr"));
    EXPECT_EQ(rowsOf("SELECT id FROM audit_entry WHERE operation = 'ledger.export'").size(), 7);
}

TEST_F(LedgerExportTest, ALongReportGoesOnAcrossChunksAndARefusalLeavesTheFileAsItWas)
{
    run(services().donationImports.import(
        {{writeFile("gifts.csv", "donor,amount\n" + QString("Amina,2\n").repeated(2'001))}}));
    const QStringList statement = linesOf(saved("fund.csv", StatementQuery{.fund = "sadaqah"}));
    EXPECT_EQ(statement.size(), 2'003);
    EXPECT_THAT(statement.last(), AllOf(mentions("2026-002001"), mentions("2.00,,4002.00,USD")));

    const QString earlier = writeFile("earlier.pdf", "Keep");
    const auto refusal = [this](const LedgerExportRequest& request) {
        return errorFrom(services().ledgerExports.save(request));
    };
    EXPECT_THAT(refusal({earlier}).message(), mentions("2,001"));
    EXPECT_THAT(fieldsOf(refusal({earlier, "hledger", TrialBalanceQuery()})), ElementsAre(u"format"));
    EXPECT_THAT(fieldsOf(refusal({earlier, "xlsx", JournalQuery{.from = "soon"}})), ElementsAre(u"from"));
    EXPECT_THAT(linesOf(earlier), ElementsAre(u"Keep"));
    for (const QString& own :
         server ? QStringList{services().bookPath + "-recorder"} : QStringList{path, path + "-wal"})
        EXPECT_EQ(refusal({own, "csv"}).code(), "file-of-book");
}

} // namespace
} // namespace diwan
