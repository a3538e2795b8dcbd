#include "services/donations/donation_service.h"
#include "services/donations/donor_service.h"
#include "tests/support/memory_keychain.h"
#include "tests/support/relay.h"
#include "tests/support/test_server.h"
#include "tests/ui/console/console_fixture.h"
#include "ui/widgets/form_dialog.h"

#include <QCheckBox>

namespace diwan {
namespace {

class SharedConsoleTest : public ConsoleTest {
protected:
    void openOnServer(const QString& through)
    {
        Institution::createBook(bookPath, {"Test Trust", "USD", true}, clock);
        window.openBook(through);
        ASSERT_TRUE(appears("workspace"));
    }

    MemoryKeychain keychain;
    TestServer server;
};

TEST_F(SharedConsoleTest, ABookIsCopiedToAServerAndConnectedToAndItsPasswordIsAskedForOnce)
{
    rowsIn(server.address(), "CREATE ROLE keeper LOGIN PASSWORD 'open sesame'");
    rowsIn(server.address(), "CREATE DATABASE trust OWNER keeper");
    const QString address = server.addressFor("keeper", "trust");
    books.useKeychain(keychain);
    openSandbox();
    EXPECT_FALSE(driver.shows("link"));
    finish(services().donations.give({.donor = {"Amina"}, .amount = "10"}));
    go("jobs");
    driver.find<QTabWidget>("jobTabs").setCurrentIndex(2);
    driver.click("copyToServer");
    fill({{"host", address}, {"password", "open sesame"}});
    driver.click("submit");
    ASSERT_TRUE(announces("copied to " + address));

    const auto closeBook = [this] {
        driver.click("closeBook");
        return appears("connectBook");
    };
    ASSERT_TRUE(closeBook());
    driver.click("connectBook");
    fill({{"host", "127.0.0.1"},
          {"port", BookLocation(address).keywords()["port"]},
          {"dbname", "trust"},
          {"user", "keeper"},
          {"password", "wrong"}});
    driver.click("submit");
    EXPECT_TRUE(
        soon([this] { return driver.find<FormDialog>("connectForm").banner().text().contains("did not accept"); }));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    fill({{"password", "open sesame"}});
    driver.find<QCheckBox>("remember").click();
    driver.click("submit");
    ASSERT_TRUE(says("link", "Shared"));
    go("donations");
    EXPECT_TRUE(hasRows("donationTable", 1));

    ASSERT_TRUE(closeBook());
    ASSERT_TRUE(appears("recentBook2"));
    driver.click("recentBook1");
    EXPECT_TRUE(says("link", "Shared"));
}

TEST_F(SharedConsoleTest, PagesFollowOtherDesksAndTheHeaderTellsOfALostLinkUntilItMends)
{
    bookPath = server.newDatabase();
    Relay relay(bookPath);
    openOnServer(relay.address());
    go("donations");
    const QStringList gift{"donations", "add", "--donor", "Amina", "--amount", "10"};
    cli(gift);
    EXPECT_TRUE(hasRows("donationTable", 1));

    relay.cut();
    EXPECT_TRUE(says("link", "No connection"));
    cli(gift);
    relay.mend();
    EXPECT_TRUE(says("link", "Shared"));
    EXPECT_TRUE(hasRows("donationTable", 2));

    const Institution other(bookPath, Configuration(Settings::defaults()), clock);
    go("executors");
    driver.find<QTabWidget>("executorTabs").setCurrentIndex(3);
    EXPECT_TRUE(hasRows("deskTable", 2));
    EXPECT_TRUE(hasRows("deskExecutors", 5));
    EXPECT_EQ(driver.cell("deskTable", 0, 1), "Console");
    EXPECT_TRUE(closeWindow());
}

TEST_F(ConsoleTest, AFormWhoseRecordHasChangedShowsTheChangeTakesItUpAndCanBeSavedAgain)
{
    openSandbox();
    finish(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "10"}));
    go("donations");
    driver.find<QTabWidget>("donationTabs").setCurrentIndex(1);
    ASSERT_TRUE(hasRows("donorTable", 1));
    driver.clickRow("donorTable", 0);
    ASSERT_TRUE(says("donorDetails", "amina@example.org"));
    driver.click("editDonor");
    fill({{"name", "Amina Salih"}});
    cli({"donors", "edit", "1", "--name", "A. Salih", "--email", "salih@example.org", "--accepts-sms", "no"});

    driver.click("submit");
    const auto& form = driver.find<FormDialog>("donorForm");
    ASSERT_TRUE(soon([&form] { return form.errorOf("name").contains("A. Salih"); }));
    EXPECT_EQ(form.value("name"), "Amina Salih");
    EXPECT_EQ(form.value("email"), "salih@example.org");
    EXPECT_FALSE(form.isChecked("accepts-sms"));
    driver.click("submit");
    ASSERT_TRUE(announces("Amina Salih"));
    const Contact stored = finish(services().donors.show({1})).contact;
    EXPECT_EQ(stored.person.email, "salih@example.org");
    EXPECT_FALSE(stored.acceptsSms);
}

} // namespace
} // namespace diwan
