// A new institution's first day, in the window alone, from the welcome page to the auditor's copy of the log.
#include "services/settings/settings_service.h"
#include "tests/ui/console/console_fixture.h"
#include "tests/ui/console/tour.h"

#include <QApplication>
#include <QDir>

namespace diwan {
namespace {

class WorkingDay : public ConsoleTest {
protected:
    /// With DIWAN_TOUR_FOLDER set, it saves a picture of each step.
    void look()
    {
        const QString pictures = qEnvironmentVariable("DIWAN_TOUR_FOLDER");
        if (pictures.isEmpty() || !QDir(pictures).mkpath("day"))
            return;
        if (window.book())
            Tour::settle(services());
        QWidget* form = QApplication::activeModalWidget();
        (form ? form : &window)->grab().save(QString("%1/day/%2.png").arg(pictures).arg(++m_steps, 2, 10, QChar(u'0')));
    }

    void press(const QString& button)
    {
        if (!soon([&] { return driver.shows(button) && driver.find(button).isEnabled(); }))
            throw std::runtime_error(button.toStdString() + " was never offered");
        look();
        driver.click(button);
    }

    void submit(const QString& opener, const QMap<QString, QString>& fields = {})
    {
        press(opener);
        if (!appears("submit"))
            throw std::runtime_error(opener.toStdString() + " opened no form");
        fill(fields);
        press("submit");
    }

    void expectNews(const QString& words)
    {
        if (!announces(words))
            throw std::runtime_error("The day cannot go on");
    }

    void signIn(const QString& name, const QString& password)
    {
        trigger("lock");
        driver.choose("signInOperator", name);
        driver.type("signInPassword", password);
        press("signIn");
    }

    void loseMessages(const QString& percent)
    {
        go("settings");
        driver.type("settingSearch", "failure_percent");
        ASSERT_TRUE(appears("sandbox.failure_percent"));
        driver.type("sandbox.failure_percent", percent);
        press("applySettings");
        expectNews("in force");
    }

    void setUpTheBook()
    {
        press("newBook");
        fill({{"name", "Al Noor"}, {"operator", "huda"}, {"folder", folder.path()}});
        driver.click("sandbox");
        press("submit");
        bookPath = folder.filePath("Al-Noor.diwan");
        ASSERT_TRUE(appears("workspace"));
        // The fake clock races while the test waits.
        finish(services().settings.change({{"security.lock_after", "8h"},
                                           {"services.gateway.breaker.minimum_calls", "2"},
                                           {"services.gateway.breaker.open_for", "1h"}}));
    }

    void addAnApprover()
    {
        trigger("openOperators");
        submit("addOperator", {{"new-password", hudasPassword}, {"again", hudasPassword}});
        ASSERT_TRUE(appears("recoveryCode"));
        press("submit");
        ASSERT_TRUE(appears("operatorForm"));
        fill({{"name", "karim"}, {"new-password", "for the first day"}, {"again", "for the first day"}});
        driver.choose("role", "approver");
        press("submit");
        ASSERT_TRUE(hasRows("operatorTable", 2));
    }

    void importGiftsAndReconcile()
    {
        go("donations");
        submit("importDonations",
               {{"file", write("may.csv", "donor,amount,fund,date\nAmina Yusuf,500,zakat,2026-05-04\n"
                                          "Omar Farouk,20,sadaqah,2026-05-20\n")}});
        expectNews("Imported 2 of 2 rows");
        driver.runCommand("Reconcile");
        submit(
            "importStatement",
            {{"file", write("may.sta", ":20:1\n:25:77\n:60F:C260501USD0,\n:61:260505C500,NTRFNONREF\n:86:AMINA YUSUF\n"
                                       ":61:260521C20,NTRFNONREF\n:86:OMAR FAROUK\n:62F:C260531USD520,\n")}});
        ASSERT_TRUE(hasRows("entryTable", 2));
        submit("confirmAll");
        ASSERT_TRUE(hasRows("entryTable", 0));
        driver.runCommand("Bank");
        ASSERT_TRUE(says("bankDifference", "Reconciled"));
    }

    void runZakatAndAskToPayOut()
    {
        go("zakat");
        submit("importAccounts",
               {{"file", write("accounts.csv", "account,holder,balance,date\nA-1,Maryam Idris,40000,2026-05-31\n")}});
        expectNews("Imported 1 of 1");
        submit("runZakat");
        submit("setMissingPrice", {{"price", "100"}});
        expectNews("100.00 USD a gram");
        press("runAgain");
        expectNews("Holders who owe zakat: 1 of 1.");
        submit("approveRun");
        expectNews("request 1");
        driver.runCommand("Payouts");
        submit("payOut", {{"recipient", "Salma Noor"}, {"amount", "300"}});
        expectNews("request 2");
    }

    void approveAsTheSecondOperator()
    {
        signIn("karim", "for the first day");
        ASSERT_TRUE(appears("passwordForm"));
        fill({{"new-password", "only I know this"}, {"again", "only I know this"}});
        press("submit");
        ASSERT_TRUE(appears("workspace"));
        go("approvals");
        for (const int left : {1, 0}) {
            submit("approve");
            ASSERT_TRUE(hasRows("approvalTable", left));
        }
        signIn("huda", hudasPassword);
        ASSERT_TRUE(appears("workspace"));
        go("overview");
        ASSERT_TRUE(says("zakatFund", "200.00 USD"));
    }

    void takeAContractToSettlement()
    {
        go("contracts");
        submit("newQuote", {{"terms.cost", "12000"}, {"terms.rate", "10"}, {"terms.months", "12"}});
        ASSERT_TRUE(appears("contractForm"));
        fill({{"id", "M-1"}, {"customer.name", "Bilal Aziz"}, {"supplier", "Gulf Motors"}, {"asset", "Van"}});
        press("submit");
        for (const QString& step : QStringList{"Record purchase", "Record possession", "Conclude sale"}) {
            ASSERT_TRUE(says("nextStep", step));
            submit("nextStep");
        }
        ASSERT_TRUE(says("nextStep", "Take payment"));
        driver.runCommand("Settle");
        press("submit");
        expectNews("M-1 is settled");
    }

    void liveThroughAnOutage()
    {
        loseMessages("100");
        driver.runCommand("New donation");
        ASSERT_TRUE(appears("donationForm"));
        fill({{"donor.name", "Sana Malik"}, {"amount", "75"}});
        driver.choose("by", "card");
        press("submit");
        expectNews("75.00 USD");
        ASSERT_TRUE(says("healthLight", "Card gateway is down"));
        loseMessages("0");
        press("healthLight");
        press("alertStep");
        press("gatewayReset");
        expectNews("go through again");
        driver.runCommand("Card payments");
        ASSERT_TRUE(says("paymentTable", "Every card payment is settled"));
        ASSERT_TRUE(says("healthLight", "Keeping up"));
    }

    void closeTheDayAndHandOverTheLog()
    {
        go("ledger");
        submit("closeDay");
        expectNews("closed");
        go("audit");
        submit("exportAudit", {{"file", folder.filePath("log.jsonl")}});
        expectNews("Public key");
        submit("verifyAgainstFile", {{"file", folder.filePath("log.jsonl")}});
        expectNews("Signed checkpoints cover");
        press("checkBook");
        expectNews("The book is sound");
        look();
    }

    const QString hudasPassword = "the first password";

private:
    int m_steps = 0;
};

TEST_F(WorkingDay, GoesFromANewBookToTheAuditorsLogAndLeavesItSound)
{
    ASSERT_NO_FATAL_FAILURE(setUpTheBook());
    ASSERT_NO_FATAL_FAILURE(addAnApprover());
    ASSERT_NO_FATAL_FAILURE(importGiftsAndReconcile());
    ASSERT_NO_FATAL_FAILURE(runZakatAndAskToPayOut());
    ASSERT_NO_FATAL_FAILURE(approveAsTheSecondOperator());
    ASSERT_NO_FATAL_FAILURE(takeAContractToSettlement());
    ASSERT_NO_FATAL_FAILURE(liveThroughAnOutage());
    ASSERT_NO_FATAL_FAILURE(closeTheDayAndHandOverTheLog());
}

} // namespace
} // namespace diwan
