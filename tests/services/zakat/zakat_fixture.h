// A book in which gold is 100 dollars a gram today, so that the nisab is 8,500.
#pragma once

#include "services/zakat/assessment_service.h"
#include "services/zakat/run_service.h"
#include "services/zakat/zakat_policy_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class ZakatTest : public BookTest {
protected:
    void SetUp() override { setGold("100"); }

    FlaggedPrice setGold(const QString& price, const QString& currency = {}, const QString& date = {})
    {
        return run(services().prices.set({"gold", price, currency, "gram", date}));
    }
    ImportRequest accountFile(const QString& rows)
    {
        return {writeFile("accounts.csv", "account,holder,holder_id,currency,balance,date\n" + rows)};
    }
    ImportReport importAccounts(const QString& rows) { return run(services().accounts.import(accountFile(rows))); }
    QString nisab(const QString& date = {}) { return run(services().assessments.nisab({}, date)).amount.toString(); }
    Assessment assess(const QString& account, const QString& date = {})
    {
        return run(services().assessments.assess(account, date)).assessment;
    }

    /// Gives its name. Its nisab is 5,000 dollars, and needs no price.
    QString announcedPolicy(const QString& hawl)
    {
        return run(services().zakatPolicies.save({hawl, {{{"nisab_amount", "5000"}, {"hawl", hawl}}}})).name;
    }
    ZakatRun draft(const QString& date = {}, const QString& policy = {})
    {
        return run(services().runs.run(date, policy));
    }
    ZakatRun approved(const QString& date = {}, const QString& policy = {})
    {
        return run(services().runs.approve(draft(date, policy).id));
    }
};

} // namespace diwan
