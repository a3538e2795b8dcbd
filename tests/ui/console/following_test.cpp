// The clock stands still in these, so that only the event of the work itself can refresh the page.
#include "tests/ui/console/console_fixture.h"

#include "services/contracts/contract_service.h"
#include "services/donations/donation_service.h"
#include "services/oversight/policy_service.h"
#include "services/schedules/schedule_service.h"
#include "services/settings/settings_service.h"
#include "services/zakat/account_service.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_service.h"

#include <QLabel>
#include <QStackedWidget>
#include <QTableView>

namespace diwan {

class FollowingTest : public ConsoleTest {
protected:
    /// Comes back once the schedules have had their first run and the page has been read.
    void watch(const QString& page)
    {
        go(page);
        ASSERT_TRUE(eventuallyOnScreen([this] {
            return std::ranges::all_of(finish(services().schedules.list()),
                                       [](const ScheduleStatus& each) { return each.runs > 0; });
        }));
        settle();
    }

    [[nodiscard]] bool comesToShow(const QString& words)
    {
        const bool isShown = eventuallyOnScreen([&] { return textInView().contains(words); });
        settle();
        return isShown;
    }

    void setPrice() const { finish(services().prices.set({"gold", "100", "USD", "gram", "2026-06-12"})); }
    void narrowPrices() const { finish(services().settings.change({{"zakat.oldest_price_days", "1"}})); }

    void importAccounts() const
    {
        finish(services().accounts.import({write("accounts.csv", "account,balance,date\nA-1,9000,2026-05-31\n")}));
    }

    void createContract() const
    {
        finish(
            services().contracts.create({.number = "M-7",
                                         .customer = {"Omar"},
                                         .supplier = "Gulf",
                                         .asset = "Van",
                                         .terms = {.cost = "100", .rate = "0", .months = "1", .start = "2026-06-15"}}));
    }

private:
    [[nodiscard]] QWidget& pageInView() const { return *window.findChild<QStackedWidget*>("pages")->currentWidget(); }

    void settle() const
    {
        ASSERT_TRUE(eventuallyOnScreen([this] {
            return std::ranges::all_of(services().runtime.executors(), [](Executor* executor) {
                return executor->meters().active.value() + executor->meters().queued.value() == 0;
            });
        }));
    }

    [[nodiscard]] QString textInView() const
    {
        QStringList texts;
        for (const QLabel* label : pageInView().findChildren<QLabel*>()) {
            if (label->isVisible())
                texts += label->text();
        }
        for (const QTableView* view : pageInView().findChildren<QTableView*>()) {
            const QAbstractItemModel& model = *view->model();
            for (int row = 0; view->isVisible() && row < model.rowCount(); ++row) {
                for (int column = 0; column < model.columnCount(); ++column)
                    texts += model.index(row, column).data().toString();
            }
        }
        return texts.join(u'\n');
    }
};

TEST_F(FollowingTest, TheOverviewFollowsEveryKindOfWork)
{
    openRealBook();
    watch("overview");
    finish(services().donations.give({.donor = {"Amina"}, .amount = "12"}));
    EXPECT_TRUE(comesToShow("12.00 USD"));
    createContract();
    EXPECT_TRUE(comesToShow("Contracts awaiting a step: 1"));
    EXPECT_TRUE(driver.shows("unpriced"));
    setPrice();
    EXPECT_TRUE(eventuallyOnScreen([this] { return !driver.shows("unpriced"); }));
    importAccounts();
    finish(services().runs.run({}));
    EXPECT_TRUE(comesToShow("225.00 USD"));
    narrowPrices();
    EXPECT_TRUE(comesToShow("No recent gold price in USD"));
}

TEST_F(FollowingTest, TheZakatPageFollowsPricesRunsAndSettings)
{
    openRealBook();
    watch("zakat");
    setPrice();
    EXPECT_TRUE(comesToShow("8,500.00 USD"));
    importAccounts();
    finish(services().runs.run({}));
    EXPECT_TRUE(comesToShow("1 of 1 owe zakat"));
    narrowPrices();
    EXPECT_TRUE(comesToShow("No recent price"));
}

TEST_F(FollowingTest, TheOtherPagesFollowTheirOwnWork)
{
    openSandbox();
    watch("donations");
    finish(services().donations.give({.donor = {.name = "Amina", .email = "amina@example.org"}, .amount = "12"}));
    EXPECT_TRUE(comesToShow("Sent"));
    watch("contracts");
    createContract();
    EXPECT_TRUE(comesToShow("M-7"));
    watch("jobs");
    importAccounts();
    EXPECT_TRUE(comesToShow("accounts.csv"));
    watch("audit");
    finish(services().policies.evict("funds"));
    EXPECT_TRUE(comesToShow("caches.evict"));
}

TEST_F(FollowingTest, ANewDayRefreshesThePageInView)
{
    openRealBook();
    setPrice();
    watch("zakat");
    ASSERT_TRUE(comesToShow("8,500.00 USD"));
    clock.advance(std::chrono::days(10));
    EXPECT_TRUE(comesToShow("No recent price"));
}

} // namespace diwan
