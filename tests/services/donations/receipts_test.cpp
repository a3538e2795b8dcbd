#include "services/donations/receipt_service.h"
#include "services/donations/statement_service.h"
#include "tests/services/donations/desk_fixture.h"
#include "tests/support/pdf_text.h"

#include "services/notices/notice_service.h"
#include <QDir>
#include <QImage>
#include <numeric>

namespace diwan {
namespace {

using testing::HasSubstr;

class ReceiptTest : public DonationDeskTest {
protected:
    std::string printed(const QString& receipt)
    {
        run(services().receipts.print(receipt, pdf));
        return textOfPdf(pdf).toStdString();
    }

    QString pdf = folder.filePath("receipt.pdf");
};

TEST_F(ReceiptTest, ItHasTheInstitutionTheGiftAndBothCalendarsAndNamesStayText)
{
    const QString receipt =
        receiptFor({.donor = {"<b>Amina</b> & Sons"}, .amount = "1250", .currency = "JPY", .fund = "zakat"});
    EXPECT_THAT(printed(receipt),
                AllOf(HasSubstr("Olive Trust"), HasSubstr("No. 2026-000001"), HasSubstr("<b>Amina</b> & Sons"),
                      HasSubstr("250 JPY"), HasSubstr("15 Jun 2026"), HasSubstr("1447"), HasSubstr("Zakat"),
                      HasSubstr("DEMO")));
}

TEST_F(ReceiptTest, APreviewAndABadPathUseNothingUpAndAReprintIsADuplicate)
{
    const QString receipt = giveTo("sadaqah", "10");
    run(services().receipts.savePreview(receipt, pdf));
    EXPECT_TRUE(textOfPdf(pdf).contains("PREVIEW"));
    run(services().receipts.savePreview({}, pdf));
    std::ignore = errorFrom(services().receipts.print(receipt, folder.filePath("no/such/folder.pdf")));
    std::ignore = errorFrom(services().receipts.print(receipt, path));
    EXPECT_THAT(printed(receipt), Not(HasSubstr("DUPLICATE")));
    run(refund(receipt, "4"));
    EXPECT_THAT(printed(receipt), AllOf(HasSubstr("DUPLICATE"), HasSubstr("2026-000001"), HasSubstr("6.00 USD")));
    EXPECT_EQ(giveTo("sadaqah", "10"), "2026-000002");
}

TEST_F(ReceiptTest, OneThatWasEmailedPrintsAsADuplicate)
{
    const QString receipt = receiptFor({{"Amina", "amina@example.org"}, "10"});
    ASSERT_TRUE(noticesHaveEnded());
    EXPECT_THAT(printed(receipt), HasSubstr("DUPLICATE"));
    EXPECT_EQ(errorFrom(services().receipts.email(giveTo("sadaqah", "5"))).code(), "no-address");
}

TEST_F(ReceiptTest, OneThatIsIssuedInPlaceOfAFailedOneIsTheOnlyOneToLeave)
{
    mailer.isDown = true;
    const QString receipt = receiptFor({{"Amina", "amina@example.org"}, "10"});
    ASSERT_TRUE(eventually([this] { return rowsOf("SELECT status FROM notice") == QStringList{"failed"}; }));
    mailer.isDown = false;
    EXPECT_EQ(run(services().receipts.email(receipt)).copy, ReceiptCopy::Original);
    ASSERT_TRUE(noticesHaveEnded());
    EXPECT_EQ(run(services().notices.retry()).tried, 0);
    EXPECT_EQ(mailer.sent.events().size(), 1U);
}

TEST_F(ReceiptTest, TheWordingIsTheInstitutionsOwnAndItsFaultsAreAllNamed)
{
    const DesignRequest bad{{{{"thanks", "{nam}"}, {"subject", "Two\nlines"}}}, writeFile("logo.png", "not a picture")};
    EXPECT_THAT(fieldsOf(errorFrom(services().receipts.changeDesign(bad))),
                ElementsAre(u"subject", u"thanks", u"logo"));
    run(services().receipts.changeDesign(
        {{{{"thanks", "Shukran, {name}, for {amount}."}, {"footer", "Charity 1234"}}}}));
    const QString receipt = receiptFor({{"{amount}"}, "10"});
    EXPECT_THAT(printed(receipt), AllOf(HasSubstr("Shukran, {amount}, for 10.00 USD."), HasSubstr("Charity 1234")));
    run(services().receipts.changeDesign({{{{"thanks", {}}}}}));
    EXPECT_THAT(printed(receipt), HasSubstr("Thank you for your gift"));
}

TEST_F(ReceiptTest, ArabicLettersAreJoined)
{
    const auto drawn = [this](const QString& thanks) {
        return run(services().receipts.previewAsPng({}, {{{{"thanks", thanks}}}}));
    };
    const QString joined = u"سسسسسس"_qs;
    const auto inkOf = [&drawn](const QString& thanks) {
        const QImage page = QImage::fromData(drawn(thanks)).convertedTo(QImage::Format_Grayscale8);
        const std::span pixels(page.constBits(), size_t(page.sizeInBytes()));
        return std::transform_reduce(pixels.begin(), pixels.end(), 0LL, std::plus(),
                                     [](uchar shade) { return 255 - shade; });
    };
    // A letter that is joined to the next has lost its bowl.
    const auto without = inkOf(".");
    EXPECT_LT(inkOf(joined) - without,
              (inkOf(joined.split(QString(), Qt::SkipEmptyParts).join(u' ')) - without) * 85 / 100);
}

TEST_F(ReceiptTest, TheLogoIsKeptInTheBookAndDrawn)
{
    QImage logo(64, 64, QImage::Format_RGB32);
    logo.fill(Qt::magenta);
    ASSERT_TRUE(logo.save(folder.filePath("logo.png")));
    run(services().receipts.changeDesign({.logoFile = folder.filePath("logo.png")}));
    ASSERT_TRUE(QFile::remove(folder.filePath("logo.png")));
    const QImage page = QImage::fromData(run(services().receipts.previewAsPng({}))).convertedTo(QImage::Format_RGB32);
    const std::span pixels(reinterpret_cast<const QRgb*>(page.constBits()), size_t(page.width()) * page.height());
    EXPECT_GT(std::ranges::count(pixels, logo.pixel(0, 0)), 1'000);
}

TEST_F(ReceiptTest, StatementsCoverTheirDatesForEachKnownDonorNetOfRefunds)
{
    const auto give = [this](const Person& donor, const QString& amount, const QString& date) {
        return receiptFor({.donor = donor, .amount = amount, .date = date});
    };
    const Person amina{"Amina", "amina@example.org"};
    give(amina, "1000", "2025-12-31");
    give(amina, "20", "2026-01-01");
    run(refund(give(amina, "300", "2026-03-31"), "50"));
    give({"Omar"}, "7", "2026-02-01");
    give({"Anonymous"}, "9", "2026-02-01");
    give({"Huda"}, "9", "2026-04-01");
    ASSERT_TRUE(noticesHaveEnded());
    const size_t mailed = mailer.sent.events().size();

    const QDir out(folder.filePath("statements"));
    const StatementsMade made = run(services().statements.make({{}, "2026-01-01", "2026-03-31", out.path(), true}));
    EXPECT_EQ(made.statements, 2);
    EXPECT_EQ(made.emailed, 1);
    ASSERT_EQ(out.entryList(QDir::Files).size(), 2);
    EXPECT_THAT(textOfPdf(out.filePath(out.entryList(QDir::Files).first())).toStdString(),
                AllOf(HasSubstr("Amina"), HasSubstr("270.00 USD"), Not(HasSubstr("2025-000001"))));
    EXPECT_TRUE(eventually([&] { return mailer.sent.events().size() == mailed + 1; }));
    EXPECT_THAT(fieldsOf(errorFrom(services().statements.make({{}, "2026-02-01", "2026-01-01"}))),
                ElementsAre(u"folder", u"to"));
}

} // namespace
} // namespace diwan
