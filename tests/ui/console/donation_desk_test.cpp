#include "services/donations/donation_service.h"
#include "services/donations/recurring_service.h"
#include "tests/support/http_stub.h"
#include "tests/support/pdf_text.h"
#include "tests/ui/console/console_fixture.h"
#include "ui/widgets/form_dialog.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTest>

namespace diwan {
namespace {

class DonationDeskFlow : public ConsoleTest {
protected:
    enum class Tab { Gifts, Donors, Funds, Recurring, Messages, Payments };

    void openTab(Tab tab)
    {
        go("donations");
        driver.find<QTabWidget>("donationTabs").setCurrentIndex(int(tab));
    }

    void openForm(const QString& button, const QString& form)
    {
        ASSERT_TRUE(soon([&] { return driver.find(button).isEnabled(); }));
        driver.click(button);
        ASSERT_TRUE(appears(form));
        EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    }

    void selectOnlyRow(const QString& table)
    {
        ASSERT_TRUE(hasRows(table, 1));
        driver.clickRow(table, 0);
    }

    Person amina{"Amina Salih", "amina@example.org"};
};

TEST_F(DonationDeskFlow, NoPartOfAPageOpensAsAWindowOfItsOwn)
{
    struct WindowWatch : QObject {
        bool eventFilter(QObject* watched, QEvent* event) override
        {
            if (event->type() == QEvent::Show && watched->isWidgetType() && !watched->parent())
                shown += watched->objectName();
            return false;
        }
        QStringList shown;
    } watch;
    QCoreApplication::instance()->installEventFilter(&watch);
    openSandbox();
    go("donations");
    watch.shown.removeAll(window.objectName());
    EXPECT_THAT(watch.shown, testing::IsEmpty());
}

TEST_F(DonationDeskFlow, AGiftIsRefundedInPartAndItsReceiptSaved)
{
    openSandbox();
    finish(services().donations.give({.donor = {"Amina"}, .amount = "50", .method = "card"}));
    openTab(Tab::Gifts);
    selectOnlyRow("donationTable");
    openForm("refund", "refundForm");
    fill({{"amount", "60"}, {"reason", "Gave twice"}});
    driver.click("submit");
    ASSERT_TRUE(says("refundForm", "Only 50.00 USD"));
    fill({{"amount", "20"}});
    ASSERT_TRUE(says("summary", "20.00 USD will go back to the card"));
    driver.click("submit");
    ASSERT_TRUE(announces("20.00 USD of 2026-000001 was refunded."));
    EXPECT_TRUE(says("donationTotals", "30.00 USD"));

    openForm("openReceipt", "receiptForm");
    EXPECT_TRUE(soon([this] { return !driver.find<QLabel>("pagePicture").pixmap().isNull(); }));
    fill({{"file", folder.filePath("receipt.pdf")}});
    driver.click("submit");
    ASSERT_TRUE(announces("Receipt 2026-000001 was saved"));
    EXPECT_TRUE(textOfPdf(folder.filePath("receipt.pdf")).contains("30.00 USD"));
}

TEST_F(DonationDeskFlow, ATrayIsTypedWithEnterAndIsNotLostByEscape)
{
    openSandbox();
    go("donations");
    openForm("newBatch", "batchForm");
    fill({{"count", "2"}, {"total", "70"}});
    for (const QString& amount : QStringList{"fifty", "50", "25"}) {
        driver.type("lineAmount", amount);
        driver.press("lineAmount", Qt::Key_Return);
    }
    ASSERT_TRUE(hasRows("batchTable", 2));
    EXPECT_TRUE(says("summary", "does not agree"));
    driver.press("lineDonor", Qt::Key_Escape);
    EXPECT_TRUE(says("batchForm", "have not been recorded"));

    driver.clickRow("batchTable", 0);
    driver.click("correctLine");
    EXPECT_EQ(driver.text("lineAmount"), "25");
    fill({{"lineAmount", "20"}, {"lineCheque", "77"}});
    driver.press("lineCheque", Qt::Key_Enter);
    ASSERT_TRUE(says("summary", "That agrees"));
    driver.click("submit");
    EXPECT_TRUE(announces("2 gifts, 70.00 USD, with receipts 2026-000001 to 2026-000002"));
}

TEST_F(DonationDeskFlow, AKnownDonorIsOfferedAndTheirAddressGoesWhenTheNameChanges)
{
    openSandbox();
    finish(services().donations.give({amina, "5"}));
    go("donations");
    openForm("newDonation", "donationForm");
    QWidget& name = driver.find("donor.name");
    ASSERT_TRUE(soon([&name] { return name.hasFocus(); }));
    driver.type("donor.name", "sali");
    QAbstractItemView* offers = name.findChild<QCompleter*>()->popup();
    ASSERT_TRUE(soon([offers] { return offers->isVisible(); }));
    QTest::keyClick(offers, Qt::Key_Down);
    QTest::keyClick(offers, Qt::Key_Return);
    EXPECT_EQ(driver.text("donor.name"), amina.name);
    EXPECT_EQ(driver.text("donor.email"), amina.email);
    EXPECT_EQ(driver.find<FormDialog>("donationForm").errorOf("amount"), "") << "Enter must not also send the form";
    EXPECT_FALSE(driver.find<FormDialog>("donationForm").isBusy());
    driver.type("donor.name", "Omar");
    EXPECT_EQ(driver.text("donor.email"), "");
}

TEST_F(DonationDeskFlow, DuplicatesAreMergedAndConsentWithdrawn)
{
    openSandbox();
    finish(services().donations.give({amina, "5"}));
    finish(services().donations.give({{"A. Salih", amina.email}, "7"}));
    openTab(Tab::Donors);
    ASSERT_TRUE(hasRows("donorTable", 2));
    openForm("findDuplicates", "duplicatesDialog");
    openForm("mergeDonors", "mergeForm");
    driver.click("submit");
    ASSERT_TRUE(says("duplicatesDialog", "now one donor"));
    driver.click("close");
    selectOnlyRow("donorTable");
    EXPECT_TRUE(says("donorDetails", "12.00 USD"));
    EXPECT_TRUE(hasRows("donorHistory", 2));
    openForm("editDonor", "donorForm");
    driver.find<QCheckBox>("accepts-email").click();
    driver.click("submit");
    EXPECT_TRUE(says("donorDetails", "amina@example.org (send nothing)"));
    openForm("donorStatement", "statementForm");
    fill({{"folder", folder.filePath("out")}});
    driver.click("submit");
    EXPECT_TRUE(announces("Statements made: 1."));
}

TEST_F(DonationDeskFlow, ACampaignIsSetUpAndSpentFrom)
{
    openSandbox();
    openTab(Tab::Funds);
    openForm("newFund", "fundForm");
    fill({{"name", "Winter Appeal"}, {"target", "200"}});
    driver.click("submit");
    ASSERT_TRUE(announces("The Winter Appeal fund was saved."));
    finish(services().donations.give({.donor = amina, .amount = "50", .fund = "winter-appeal"}));
    ASSERT_TRUE(says("fundDetails", "50.00 USD"));
    EXPECT_EQ(driver.cell("fundTable", 4, 2), "25 %");
    openForm("spendFromFund", "movementForm");
    fill({{"amount", "30"}, {"payee", "Grocer"}, {"note", "Rice"}});
    EXPECT_TRUE(says("summary", "20.00 USD will be left"));
    driver.click("submit");
    ASSERT_TRUE(hasRows("movementTable", 1));
    EXPECT_EQ(driver.cell("movementTable", 0, 2), "-30.00 USD");
    go("overview");
    EXPECT_TRUE(says("winter-appealFund", "Winter Appeal"));
}

TEST_F(DonationDeskFlow, ADeclinedRecurringGiftIsOnTheOverviewUntilANewCardIsCharged)
{
    openSandbox();
    openTab(Tab::Recurring);
    openForm("newRecurring", "recurringForm");
    fill({{"donor.name", "Amina"}, {"amount", "10"}});
    driver.choose("card", "declined");
    driver.click("submit");
    ASSERT_TRUE(announces("will first be collected on 15 Jun 2026"));
    driver.click("collectRecurring");
    driver.click("submit");
    ASSERT_TRUE(soon([this] { return !driver.shows("submit"); }));
    go("overview");
    ASSERT_TRUE(appears("declinedRecurringAction"));
    driver.click("declinedRecurringAction");
    selectOnlyRow("recurringTable");
    openForm("retryRecurring", "retryForm");
    driver.choose("card", "ok");
    driver.click("submit");
    EXPECT_TRUE(announces("Collected: 1, for 10.00 USD."));
}

TEST_F(DonationDeskFlow, NewWordingIsInTheMessageThatASandboxShows)
{
    openSandbox();
    openTab(Tab::Messages);
    openForm("editWording", "wordingForm");
    driver.find<QPlainTextEdit>("email").setPlainText("Shukran, {nam}");
    driver.click("submit");
    ASSERT_TRUE(says("emailNote", "unknown placeholder"));
    driver.find<QPlainTextEdit>("email").setPlainText("Shukran, {name}");
    driver.click("submit");
    ASSERT_TRUE(announces("The new wording is in use."));
    finish(services().donations.give({amina, "5"}));
    selectOnlyRow("messageTable");
    EXPECT_TRUE(says("messageText", "Shukran, Amina Salih"));
}

TEST_F(DonationDeskFlow, AGatewayIsSetUpAndTestedAndItsOpenPaymentResolved)
{
    const HttpStub stripe([](const WebRequest& request) {
        return request.fields["limit"] == "1" ? WebReply{200, R"({"data":[],"has_more":false})"} : WebReply{500};
    });
    qputenv("DIWAN_STRIPE_KEY", "sk_test_window");
    const auto forget = qScopeGuard([] { qunsetenv("DIWAN_STRIPE_KEY"); });
    openRealBook();
    openTab(Tab::Recurring);
    driver.click("newRecurring");
    driver.click("setUpGateway");
    ASSERT_TRUE(appears("gatewaySetUp"));
    openForm("gatewaySetUp", "providerForm");
    fill({{"address", stripe.address()}});
    driver.click("submit");
    ASSERT_TRUE(says("gatewayDetails", "DIWAN_STRIPE_KEY"));
    driver.click("gatewayTest");
    ASSERT_TRUE(says("gatewayResult", "Stripe accepted the key."));

    go("donations");
    openForm("newDonation", "donationForm");
    driver.choose("by", "card");
    fill({{"donor.name", "Amina"}, {"amount", "10"}, {"card", "cus_1/pm_1"}});
    driver.click("submit");
    ASSERT_TRUE(announces("10.00 USD"));
    openTab(Tab::Payments);
    selectOnlyRow("paymentTable");
    openForm("resolvePayment", "resolveForm");
    driver.choose("as", "made");
    fill({{"reference", "pi_1"}, {"reason", "Seen at Stripe"}});
    driver.click("submit");
    EXPECT_TRUE(announces("The payment is now in the book."));
    EXPECT_EQ(cli({"donations", "totals"})["count"], 1);
}

} // namespace
} // namespace diwan
