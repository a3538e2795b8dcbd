// A book in which gold is 100 dollars a gram today, so that the nisab is 8,500.
#pragma once

#include "services/zakat/assessment_service.h"
#include "services/zakat/run_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class ZakatTest : public BookTest {
protected:
    void SetUp() override { setGold("100"); }

    void setGold(const QString& price, const QString& currency = {}, const QString& date = {})
    {
        run(services().prices.set({"gold", price, currency, "gram", date}));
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
};

} // namespace diwan
