#include "services/access/access_control.h"
#include "tests/support/staff.h"
#include "tests/ui/console/console_fixture.h"

namespace diwan {
namespace {

class OperatorFlow : public ConsoleTest {
protected:
    /// It has two gifts of 100.
    void openStaffedBook()
    {
        Institution::createBook(bookPath, {"Test Trust", "USD", true}, clock);
        for (const QString& donor : QStringList{"Amina", "Omar"})
            cli({"donations", "add", "--donor", donor, "--amount", "100", "--date", "2026-06-01"});
        addStaff(bookPath, clock);
        window.openBook(bookPath);
    }

    // The clock stands still in these, or the window would lock on a slow machine.
    [[nodiscard]] bool comesUp(const QString& name)
    {
        return eventuallyOnScreen([&] { return driver.shows(name); });
    }
    [[nodiscard]] bool tells(const QString& words)
    {
        return eventuallyOnScreen(
            [&] { return driver.shows("bannerText") && driver.text("bannerText").contains(words); });
    }
    [[nodiscard]] bool lists(const QString& table, int rows)
    {
        return eventuallyOnScreen(
            [&] { return driver.rowCount(table) == rows && (rows == 0 || !driver.cell(table, 0, 0).isEmpty()); });
    }

    void trySigningIn(const QString& name, const QString& password = staffPassword)
    {
        ASSERT_TRUE(comesUp("signInPage"));
        driver.choose("signInOperator", name);
        driver.type("signInPassword", password);
        driver.click("signIn");
    }
    void signInAs(const QString& name)
    {
        trySigningIn(name);
        ASSERT_TRUE(comesUp("workspace"));
    }

    void askForRefund(int row)
    {
        driver.clickRow("donationTable", row);
        driver.click("refund");
        fill({{"amount", "40"}, {"reason", "Paid twice"}});
        driver.click("submit");
    }
};

TEST_F(OperatorFlow, ASoleOperatorSetsAPasswordAndAddsAnotherWhoChoosesTheirOwn)
{
    openSandbox();
    trigger("openOperators");
    ASSERT_TRUE(comesUp("addOperator"));
    driver.click("addOperator");
    fill({{"new-password", "the first password"}, {"again", "the first passwort"}});
    driver.click("submit");
    EXPECT_EQ(driver.text("againNote"), "The two passwords differ.");
    fill({{"again", "the first password"}});
    driver.click("submit");
    ASSERT_TRUE(comesUp("recoveryCode"));
    const QString code = driver.text("recoveryCode");
    driver.click("submit");
    ASSERT_TRUE(comesUp("operatorForm"));
    fill({{"name", "huda"}, {"new-password", "for the first day"}, {"again", "for the first day"}});
    driver.click("submit");
    ASSERT_TRUE(lists("operatorTable", 2));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    trigger("lock");
    trySigningIn("huda", "for the first day");
    ASSERT_TRUE(comesUp("passwordForm"));
    fill({{"new-password", "only I know this"}, {"again", "only I know this"}});
    driver.click("submit");
    ASSERT_TRUE(comesUp("workspace"));
    EXPECT_THAT(driver.text("operatorMenu"), mentions("huda"));

    trigger("lock");
    driver.choose("signInOperator", "admin");
    driver.click("forgotPassword");
    fill({{"code", code}, {"new-password", "the second password"}, {"again", "the second password"}});
    driver.click("submit");
    ASSERT_TRUE(comesUp("recoveryCode"));
    driver.click("submit");
    EXPECT_TRUE(comesUp("workspace"));
}

TEST_F(OperatorFlow, AnIdleWindowLocksAndKeepsWhatWasTypedForItsOperatorAlone)
{
    openStaffedBook();
    trySigningIn("clerk", "a wrong guess");
    EXPECT_TRUE(tells("password is wrong"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    signInAs("clerk");
    driver.click("overviewNewDonation");
    ASSERT_TRUE(comesUp("amount"));
    fill({{"amount", "12.50"}});

    clock.advance(std::chrono::minutes(10));
    ASSERT_TRUE(comesUp("signInPage"));
    EXPECT_FALSE(driver.shows("amount"));
    EXPECT_FALSE(driver.shows("workspace"));
    EXPECT_TRUE(eventuallyOnScreen([this] { return !services().access.may("clerk", Permission::Read); }));
    signInAs("clerk");
    ASSERT_TRUE(comesUp("amount"));
    EXPECT_EQ(driver.text("amount"), "12.50");

    clock.advance(std::chrono::minutes(10));
    signInAs("auditor");
    EXPECT_FALSE(driver.shows("amount"));
    EXPECT_FALSE(driver.find("overviewNewDonation").isEnabled());
}

TEST_F(OperatorFlow, RefundsWaitOnTheApprovalsPageForAnotherOperator)
{
    openStaffedBook();
    signInAs("clerk");
    go("donations");
    ASSERT_TRUE(lists("donationTable", 2));
    askForRefund(0);
    ASSERT_TRUE(tells("request 1"));
    askForRefund(1);
    ASSERT_TRUE(tells("request 2"));
    EXPECT_FALSE(driver.shows("submit"));
    go("approvals");
    ASSERT_TRUE(comesUp("withdraw"));
    EXPECT_FALSE(driver.shows("approve"));

    trigger("lock");
    signInAs("approver");
    go("approvals");
    ASSERT_TRUE(comesUp("approve"));
    EXPECT_THAT(driver.cell("approvalTable", 0, 2), mentions("40.00"));
    driver.click("approveSeveral");
    ASSERT_TRUE(comesUp("request2"));
    driver.click("request1");
    driver.click("submit");
    ASSERT_TRUE(tells("1 of 1"));
    ASSERT_TRUE(lists("approvalTable", 1));
    driver.click("approve");
    driver.click("submit");
    ASSERT_TRUE(tells("Request 1 is approved"));
    EXPECT_TRUE(lists("approvalTable", 0));
    driver.choose("approvalFilter", "decided");
    EXPECT_TRUE(lists("approvalTable", 2));
}

TEST_F(OperatorFlow, ADonorIsErasedAndTheLogIsExportedAndVerifiedAgainstItsFile)
{
    openStaffedBook();
    signInAs("admin");
    go("donations");
    auto& tabs = driver.find<QTabWidget>("donationTabs");
    tabs.setCurrentWidget(tabs.findChild<QWidget*>("donorsTab"));
    ASSERT_TRUE(comesUp("eraseDonor"));
    driver.click("eraseDonor");
    driver.click("submit");
    ASSERT_TRUE(tells("are erased"));
    EXPECT_TRUE(lists("donorTable", 1));

    go("audit");
    driver.click("exportAudit");
    EXPECT_THAT(driver.text("file"), mentions("diwan-audit-2026"));
    fill({{"file", folder.filePath("log.jsonl")}});
    driver.click("submit");
    ASSERT_TRUE(tells("Public key"));
    driver.click("verifyAgainstFile");
    fill({{"file", folder.filePath("log.jsonl")}});
    driver.click("submit");
    EXPECT_TRUE(tells("Signed checkpoints cover"));
}

} // namespace
} // namespace diwan
