#include "services/contracts/portfolio_service.h"
#include "tests/services/contracts/contract_fixture.h"

namespace diwan {
namespace {

class ContractsTest : public ContractFixture {
protected:
    using enum EventKind;

    void SetUp() override { run(contracts().create(van)); }
    void takePossession()
    {
        run(contracts().record({Purchase, "M-1", "2026-01-12"}));
        run(contracts().record({Possession, "M-1", "2026-01-14"}));
    }
    Task<ContractView> activate(const QString& card = {})
    {
        return contracts().record({Sale, "M-1", "2026-01-15", "card", card});
    }
    QString statusOn(const QString& day = {}) { return codeOf(run(contracts().show("M-1", day)).standing.status); }

    ContractRequest van{
        .number = "M-1",
        .customer = {"Omar Farouk", "omar@example.org"},
        .supplier = "Gulf Motors",
        .asset = "Van",
        .terms = {.cost = "12000", .downPayment = "2000", .rate = "6", .months = "12", .start = "2026-01-15"},
        .date = "2026-01-10"};
};

TEST_F(ContractsTest, EachStepMakesItsJournalEntryAndTheSaleIsNotified)
{
    EXPECT_THAT(balances(), IsEmpty());
    takePossession();
    EXPECT_EQ(balances(), (QStringList{"assets:bank -12000.00", "assets:murabaha:inventory 12000.00"}));
    EXPECT_EQ(run(activate()).standing.outstanding.toString(), "10600.00");
    EXPECT_EQ(balances(),
              (QStringList{"assets:bank -12000.00", "assets:card 2000.00", "assets:murabaha:inventory 0.00",
                           "assets:murabaha:receivable 10600.00", "liabilities:murabaha:deferred-profit -600.00"}));
    reopen();
    EXPECT_THAT(mailer.sent.events(), ElementsAre(testing::ContainsRegex("12600.00 USD.*883.33 USD.*2026-02-15")));
}

TEST_F(ContractsTest, AStepOutOfOrderNamesTheMissingOneAndChargesNothing)
{
    EXPECT_THAT(errorFrom(activate()).message(), mentions("purchase"));
    EXPECT_THAT(errorFrom(contracts().record({Possession, "M-1"})).message(), mentions("purchase"));
    run(contracts().record({Purchase, "M-1", "2026-01-12"}));
    EXPECT_THAT(errorFrom(activate()).message(), mentions("possession"));
    EXPECT_THAT(errorFrom(contracts().record({Purchase, "M-1"})).message(), mentions("already purchased"));
    EXPECT_THAT(errorFrom(contracts().record({Sale, "M-2"})).message(), mentions("M-2"));
    EXPECT_EQ(gateway.calls, 0);
}

TEST_F(ContractsTest, AStepIsDatedNeitherBeforeTheLastNorInTheFuture)
{
    EXPECT_THAT(errorFrom(contracts().record({Purchase, "M-1", "2026-01-09"})).message(), mentions("2026-01-10"));
    EXPECT_THAT(errorFrom(contracts().record({Purchase, "M-1", "2026-06-16"})).message(), mentions("future"));
    takePossession();
    EXPECT_EQ(statusOn("2026-01-11"), "promised");
    EXPECT_EQ(statusOn("2026-01-12"), "purchased");
}

TEST_F(ContractsTest, ATakenNumberABuyBackAndGoldOnCreditAreRefused)
{
    EXPECT_EQ(fieldsOf(errorFrom(contracts().create(van))), QStringList{"id"});
    van.number = "M-2";
    van.supplier = " omar  FAROUK";
    van.assetClass = "gold";
    EXPECT_EQ(fieldsOf(errorFrom(contracts().create(van))), (QStringList{"supplier", "asset-class"}));
}

TEST_F(ContractsTest, FaultsOfTheCustomerAndTheTermsComeBackTogetherUnderTheirPaths)
{
    van.customer.email = "nobody";
    van.supplier = van.customer.name;
    van.terms.months = "601";
    van.terms.downPayment = van.terms.cost;
    van.date = "2026-06-16";
    EXPECT_EQ(fieldsOf(errorFrom(contracts().create(van))),
              (QStringList{"customer.email", "supplier", "terms.months", "terms.down-payment", "date"}));
}

TEST_F(ContractsTest, ADeclineLeavesItPossessedAndFreeToTryAgain)
{
    takePossession();
    EXPECT_EQ(errorFrom(activate("declined")).code(), "declined");
    EXPECT_EQ(statusOn(), "possessed");
    run(activate());
    EXPECT_THAT(errorFrom(activate()).message(), mentions("already active"));
    EXPECT_EQ(textOf(gateway.taken()), "2000.00 USD");
}

TEST_F(ContractsTest, ActivationsAtOnceChargeOnce)
{
    takePossession();
    holdCharges();
    auto first = start(activate());
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_EQ(errorFrom(activate()).code(), "payment-pending");
    EXPECT_EQ(errorFrom(contracts().record({Sale, "M-1", {}, "cash"})).code(), "payment-pending");
    first.context.requestStop();
    gate.open();
    EXPECT_EQ(first.take().standing.status, ContractStatus::Active);
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(ContractsTest, APendingDownPaymentActivatesItWhenTheGatewayAnswers)
{
    takePossession();
    cutGatewayOff();
    EXPECT_EQ(errorFrom(activate()).code(), "pending");
    reopen();
    EXPECT_EQ(errorFrom(activate()).code(), "payment-pending");
    cutGatewayOff(false);
    run(institution->recover());
    EXPECT_EQ(statusOn("2026-01-15"), "active");
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(ContractsTest, WithNoDownPaymentNoCardIsCharged)
{
    van.number = "M-2";
    van.terms.downPayment.clear();
    run(contracts().create(van));
    run(contracts().record({Purchase, "M-2"}));
    run(contracts().record({Possession, "M-2"}));
    EXPECT_EQ(run(contracts().record({Sale, "M-2", {}, "card"})).standing.outstanding.toString(), "12720.00");
    EXPECT_EQ(gateway.calls, 0);
}

TEST_F(ContractsTest, ADepositByCardCountsTowardsTheDownPayment)
{
    record({Deposit, "M-1", "2026-01-10", "card", {}, "500"});
    takePossession();
    EXPECT_EQ(run(activate()).standing.outstanding.toString(), "10600.00");
    EXPECT_EQ(textOf(gateway.taken()), "2000.00 USD");
    EXPECT_THAT(balances(), Contains(u"liabilities:murabaha:deposits 0.00"_qs));
}

TEST_F(ContractsTest, ABoughtAssetMustBeAccountedForBeforeACancellation)
{
    record({Deposit, "M-1", "2026-01-10", "cash", {}, "1000"});
    takePossession();
    EXPECT_EQ(fieldsOf(refusal({.kind = BrokenPromise, .number = "M-1", .reason = "Withdrew"})),
              QStringList{"resold-for"});
    EXPECT_EQ(
        record({.kind = BrokenPromise, .number = "M-1", .amount = "11700", .reason = "Withdrew"}).credit.toString(),
        "700.00");
    EXPECT_EQ(record({Refund, "M-1"}).credit.toString(), "0.00");
    EXPECT_THAT(balances(), AllOf(Contains(u"assets:cash 300.00"_qs), Contains(u"assets:bank -300.00"_qs)));
}

TEST_F(ContractsTest, ThePortfolioCountsArrearsUpToYesterday)
{
    EXPECT_EQ(run(services().portfolio.summary()).underWay, 1);
    EXPECT_EQ(run(services().portfolio.list({.group = "arrears"}, {})).total, 0);
    takePossession();
    run(activate());
    const Portfolio portfolio = run(services().portfolio.summary());
    EXPECT_EQ(textOf(portfolio.outstanding), "10600.00 USD");
    EXPECT_EQ(textOf(portfolio.arrears), "3533.32 USD");
    EXPECT_EQ(run(services().portfolio.list({.text = "omar", .group = "arrears"}, {})).total, 1);
}

} // namespace
} // namespace diwan
