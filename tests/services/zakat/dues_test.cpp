#include "services/donations/refund_service.h"
#include "services/zakat/dues_service.h"
#include "tests/services/zakat/zakat_fixture.h"
#include "tests/support/pdf_text.h"

namespace diwan {
namespace {

class ZakatDuesTest : public ZakatTest {
protected:
    void SetUp() override
    {
        ZakatTest::SetUp();
        run(services().accounts.import(
            {writeFile("accounts.csv", "account,holder,holder_id,balance,date,email\n"
                                       "A-1,Maryam,H1,10000,2026-05-31,maryam@example.org\n"
                                       "H1,Yusuf,H2,20000,2026-05-31,none\nC-1,Sana,,5,2026-05-31,\n")}));
    }

    Task<Receipt> pay(const QString& holder, const QString& amount, const QString& method = {},
                      const QString& fund = "zakat")
    {
        return services().donations.give({.donor = {"A relative"},
                                          .amount = amount,
                                          .fund = fund,
                                          .method = method,
                                          .card = method.isEmpty() ? QString() : "ok",
                                          .holder = holder});
    }

    /// Due, collected, outstanding, in advance, unassigned.
    QString standing()
    {
        const DuesSummary dues = run(services().dues.summary());
        QStringList figures;
        for (const Totals& totals : {dues.due, dues.collected, dues.outstanding, dues.inAdvance, dues.unassigned})
            figures += totals.in(Currency::parse("USD")).toString();
        return figures.join(u' ');
    }
};

TEST_F(ZakatDuesTest, NothingIsOwedUntilApprovalAndAPaymentThenSettlesOnlyItsHolder)
{
    const RunId id = draft().id;
    EXPECT_EQ(standing(), "0.00 0.00 0.00 0.00 0.00");
    run(services().runs.approve(id));
    const Receipt receipt = run(pay("A-1", "300"));
    run(pay({}, "40"));
    EXPECT_EQ(standing(), "750.00 250.00 500.00 50.00 40.00");
    EXPECT_EQ(run(services().dues.list({.isOutstandingOnly = true}, {})).rows.at(0).holder, "Yusuf");
    run(services().refunds.refund({.donation = receipt.number, .amount = "100", .reason = "Too much"}));
    EXPECT_EQ(standing(), "750.00 200.00 550.00 0.00 40.00");
}

TEST_F(ZakatDuesTest, ACardPaymentWhoseAnswerIsLostSettlesItsHolderOnceRecovered)
{
    approved();
    cutGatewayOff();
    ASSERT_TRUE(run(pay("H2", "500", "card")).isPending());
    EXPECT_EQ(standing(), "750.00 0.00 750.00 0.00 0.00");
    cutGatewayOff(false);
    reopen();
    run(institution->recover());
    EXPECT_EQ(standing(), "750.00 500.00 250.00 0.00 0.00");
}

TEST_F(ZakatDuesTest, APaymentForAnUnclearHolderOrAnotherFundIsRefused)
{
    EXPECT_THAT(errorFrom(pay("H1", "5")).message(), mentions("id: or account:"));
    EXPECT_THAT(fieldsOf(errorFrom(pay("H9", "5"))), ElementsAre(u"holder"));
    EXPECT_THAT(errorFrom(pay("H2", "5", {}, "sadaqah")).message(), mentions("zakat fund"));
    EXPECT_EQ(run(services().dues.standing("account:H1")).holder.name, "Yusuf");
    EXPECT_EQ(run(services().dues.standing("id:H1")).holder.name, "Maryam");
    EXPECT_EQ(donated(), "");
}

TEST_F(ZakatDuesTest, AnEarlierGiftPaysForOneHolderAtATime)
{
    approved();
    const QString receipt = run(pay({}, "300")).number;
    run(services().donations.assign(receipt, "H2"));
    run(services().donations.assign(receipt, "H2"));
    EXPECT_EQ(standing(), "750.00 300.00 450.00 0.00 0.00");
    EXPECT_EQ(errorFrom(services().donations.assign(receipt, "A-1")).code(), "assigned");
    run(services().donations.assign(receipt, {}));
    run(services().donations.assign(receipt, "A-1"));
    EXPECT_EQ(standing(), "750.00 250.00 500.00 50.00 0.00");
}

TEST_F(ZakatDuesTest, WhatIsOwedAndPaidFollowsAnAccountToItsNewHolder)
{
    approved();
    run(pay("A-1", "50"));
    importAccounts("A-1,Maryam,H7,USD,10000,2026-05-31\n");
    run(pay("H7", "150"));
    EXPECT_EQ(standing(), "750.00 200.00 550.00 0.00 0.00");
    EXPECT_EQ(run(services().dues.standing("id:H1")).dues.at(0).outstanding().toString(), "50.00");
    EXPECT_EQ(run(services().dues.list({}, {})).total, 2);
    EXPECT_EQ(textOf(run(services().assessments.working({}, "H7")).due()), "250.00 USD");
    EXPECT_EQ(run(services().dues.makeStatements({.holder = "A-1", .folder = folder.filePath("out")})).statements, 1);
}

TEST_F(ZakatDuesTest, EachHolderWhoOwesGetsAStatementOfAnApprovedRun)
{
    const HolderStatementRequest request{.folder = folder.filePath("statements"), .sendsEmail = true};
    const RunId id = draft().id;
    EXPECT_EQ(errorFrom(services().dues.makeStatements(request)).code(), "not-approved");
    run(services().runs.approve(id));
    run(pay("A-1", "100"));
    const StatementsMade made = run(services().dues.makeStatements(request));
    EXPECT_EQ(std::tuple(made.statements, made.emailed), std::tuple(2, 1));
    EXPECT_THAT(textOfPdf(folder.filePath("statements/zakat-run-1-holder-1.pdf")),
                AllOf(mentions("Maryam"), mentions("250.00 USD"), mentions("150.00 USD"), mentions("85 g of gold"),
                      mentions("DEMO"), Not(mentions("NOT APPROVED"))));
    EXPECT_TRUE(eventually(
        [this] { return rowsOf("SELECT status FROM notice WHERE topic LIKE 'zakat:%'") == QStringList{"sent"}; }));
}

} // namespace
} // namespace diwan
