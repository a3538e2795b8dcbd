#include "services/contracts/contract_import_service.h"
#include "tests/services/banking/bank_fixture.h"

namespace diwan {
namespace {

/// What comes before an import: its template, its kind, its preview and its saved mapping.
class PreparingImportsTest : public BookTest {
protected:
    Task<ImportReport> importing(ImportType type, const ImportRequest& file)
    {
        switch (type) {
        case ImportType::Statements:
            return services().bankImports.import(file);
        case ImportType::Accounts:
            return services().accounts.import(file);
        case ImportType::Prices:
            return services().prices.import({file, "gold", "gram"});
        case ImportType::Contracts:
            return services().contractImports.import(file, {});
        case ImportType::Donations:
            break;
        }
        return services().donationImports.import({file});
    }
    Task<ImportReport> importingGifts(const QString& text, ImportRequest request)
    {
        request.path = writeFile("gifts.csv", text);
        return importing(ImportType::Donations, request);
    }
};

TEST_F(PreparingImportsTest, EachTemplateIsRecognisedAndImportedAsItIsInBothFormats)
{
    for (const ImportType type : valuesOf<ImportType>()) {
        for (const QString& ending : QStringList{".xlsx", ".csv"}) {
            const QString file = folder.filePath(codeOf(type) + ending);
            SCOPED_TRACE(file.toStdString());
            run(services().imports.saveTemplate(type, file));
            EXPECT_EQ(run(services().imports.guessType(file)).first(), type);
            const ImportReport report = run(importing(type, {file}));
            EXPECT_GT(report.layout.rows, 0);
            EXPECT_EQ(ending == u".xlsx" ? report.imported : report.duplicates, report.layout.rows);
        }
    }
}

TEST_F(PreparingImportsTest, HeadersThatFitSeveralKindsLeaveTheChoiceOpen)
{
    EXPECT_THAT(run(services().imports.guessType(writeFile("a.csv", "date,amount\n2026-03-02,5\n"))),
                AllOf(Contains(ImportType::Donations), Contains(ImportType::Statements)));
    EXPECT_THAT(run(services().imports.guessType(writeFile("a.csv", ":20:1\n:25:1\n:60F:C260301USD0,\n"))),
                ElementsAre(ImportType::Statements));
}

TEST_F(PreparingImportsTest, APreviewHasTypedCellsAndEachRowsFateAndReachesALateBadRow)
{
    const QString header = "donor,amount,date,status,reference\n";
    run(importingGifts(header + "Amina,10,2026-03-02,,T1\n", {}));
    const ImportReport report =
        run(importingGifts(header + "Amina,10,2026-03-02,,T1\nOmar,RM 50,27/03/2026,,T2\nSana,5,2026-03-02,Pending,T3\n"
                               + QString("Bilal,1,2026-03-02,,\n").repeated(1'500) + "Idris,ten,2026-03-02,,T4\n",
                           {.isDryRun = true, .skipsBadRows = true}));
    const QList<PreviewRow>& rows = report.preview;
    ASSERT_EQ(rows.size(), ImportReport::firstRowsShown + 1);
    EXPECT_EQ(rows[0].fate, RowFate::Duplicate);
    EXPECT_EQ(rows[1].fate, RowFate::New);
    EXPECT_EQ(std::get<Money>(rows[1].cells["amount"].value).toStringWithCode(), "50.00 MYR");
    EXPECT_EQ(std::get<QDate>(rows[1].cells["date"].value), QDate(2026, 3, 27));
    EXPECT_EQ(rows[2].fate, RowFate::Skipped);
    EXPECT_EQ(rows.last().fate, RowFate::Bad);
    EXPECT_TRUE(rows.last().cells["amount"].isBad);
    EXPECT_THAT(rows.last().cause, mentions("not a number"));
    EXPECT_EQ(countsAsJson(report), (QJsonObject{{"MYR", 1}, {"USD", 1'500}}));
}

TEST_F(PreparingImportsTest, ASavedMappingAnswersForNextMonthsFileUntilItIsForgotten)
{
    const QString header = "wer,brutto,wann\n";
    const ReadOptions answers{.mapping = {{"donor", "wer"}, {"amount", "brutto"}, {"date", "wann"}}, .currency = "EUR"};
    run(importingGifts(header + "Amina,10,27/03/2026\n",
                       {.reading = answers, .isDryRun = true, .saveMappingAs = "Dry"}));
    EXPECT_THAT(run(services().imports.mappings()), IsEmpty());
    run(importingGifts(header + "Amina,10,27/03/2026\n", {.reading = answers, .saveMappingAs = "Portal"}));

    const ImportReport april = run(importingGifts("wann,wer,brutto\n05/04/2026,Omar,7\n", {.mapping = "portal"}));
    EXPECT_EQ(april.firstDate, QDate(2026, 4, 5));
    EXPECT_EQ(textOf(april.totals), "7.00 EUR");
    EXPECT_THAT(errorFrom(importingGifts("wer,netto,wann\nSana,1,05/05/2026\n", {.mapping = "Portal"})).message(),
                mentions("brutto"));

    run(services().imports.forget(ImportType::Donations, "Portal"));
    EXPECT_THAT(errorFrom(importingGifts(header, {.mapping = "Portal"})).message(), mentions("Portal"));
}

} // namespace
} // namespace diwan
