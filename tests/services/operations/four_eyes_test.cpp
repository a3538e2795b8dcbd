#include "services/approvals/approval_words.h"
#include "services/backups/backup_service.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/donations/refund_service.h"
#include "services/funds/fund_service.h"
#include "services/oversight/check_service.h"
#include "services/zakat/payout_service.h"
#include "services/zakat/run_service.h"
#include "services/zakat/zakat_policy_service.h"
#include "tests/services/operations/staff_fixture.h"

namespace diwan {
namespace {

/// It has a cash gift of 100, a card gift of 100, 1,000 of zakat, and contract M-1 ready to be sold for 1,320.
class FourEyesTest : public StaffTest {
protected:
    void SetUp() override
    {
        cashGift = run(services().donations.give({.donor = {"Amina"}, .amount = "100"})).number;
        cardGift = run(services().donations.give({.donor = {"Omar"}, .amount = "100", .method = "card"})).number;
        run(services().donations.give({.donor = {"Yusuf"}, .amount = "1000", .fund = "zakat"}));
        run(services().contracts.create(
            {.number = "M-1",
             .customer = {"Maryam"},
             .supplier = "Ovens Ltd",
             .asset = "An oven",
             .terms = {.cost = "1200", .profit = "120", .months = "12", .start = "2026-01-01"},
             .date = "2026-01-01"}));
        for (const EventKind step : {EventKind::Purchase, EventKind::Possession})
            run(services().contracts.record({.kind = step, .number = "M-1", .date = "2026-01-01"}));
    }

    Task<Refund> refund(const QString& amount = {}, const QString& key = {})
    {
        return services().refunds.refund({.donation = cashGift, .amount = amount, .reason = "Paid twice", .key = key});
    }
    Task<ContractView> event(EventRequest request)
    {
        request.number = "M-1";
        return services().contracts.record(std::move(request));
    }

    /// The work adds one row to the table, and only once it is approved.
    template <typename T>
    void expectToWait(Task<T> work, const QString& table, const QString& asker = "clerk")
    {
        const qint64 rows = countOf(table);
        const qint64 lines = countOf("journal_line");
        const ApprovalId id = ask(std::move(work), asker);
        EXPECT_EQ(countOf(table), rows);
        EXPECT_EQ(countOf("journal_line"), lines);
        const Approval done = approve(id);
        SCOPED_TRACE(done.operation.toStdString());
        EXPECT_EQ(countOf(table), rows + 1);
        EXPECT_EQ(done.status, ApprovalStatus::Approved);
        EXPECT_NE(titleOf(done), done.operation);
        for (const Term& term : done.terms)
            EXPECT_NE(titleOf(term), term.name);
        const AuditEntry entry = lastAudited(done.operation);
        EXPECT_EQ(entry.operatorName, asker);
        EXPECT_EQ(entry.arguments["approved_by"].toString(), "approver");
        EXPECT_EQ(refusalToApprove(id).code(), "decided");
    }

    RunId draftRun(const QString& runBy)
    {
        run(services().prices.set({"gold", "100", {}, "gram"}), "clerk");
        run(services().accounts.import(
                {writeFile("accounts.csv", "account,holder,currency,balance,date\nA,Huda,USD,10000,2026-06-01\n")}),
            "clerk");
        return run(services().runs.run({}), runBy).id;
    }

    QString cashGift;
    QString cardGift;
};

TEST_F(FourEyesTest, ASoleOperatorsWorkGoesThroughAndIsAuditedAsSelfApproved)
{
    run(refund());
    EXPECT_TRUE(lastAudited("donations.refund").arguments["self_approved"].toBool());
    run(services().refunds.refund({.donation = cardGift, .reason = "Paid twice"}));
    EXPECT_TRUE(lastAudited("donations.refund").arguments["self_approved"].toBool());
    EXPECT_FALSE(lastAudited("donations.add").arguments.contains("self_approved"));
    EXPECT_EQ(countOf("approval"), 0);
}

TEST_F(FourEyesTest, RefundsPayoutsEntriesAndPoliciesWait)
{
    hireStaff();
    expectToWait(refund("10"), "refund");
    expectToWait(services().refunds.refund({.donation = cardGift, .amount = "5", .reason = "Too much"}), "refund");
    expectToWait(services().payouts.payOut({"Bilal", "fuqara", "50"}), "zakat_payout");
    expectToWait(services().payouts.reverse({1}, "The wrong person"), "zakat_payout");
    expectToWait(services().funds.move({.fund = "sadaqah", .amount = "20", .payee = "A baker", .note = "Bread"}),
                 "fund_movement");
    expectToWait(services().funds.reverse({1}, "Entered twice"), "fund_movement");
    expectToWait(services().manualEntries.post({"Banked", {{"assets:bank", "5"}, {"assets:cash", {}, "5"}}}),
                 "manual_entry");
    expectToWait(services().manualEntries.reverse({countOf("journal_entry")}, "Not banked"), "manual_entry");
    expectToWait(services().zakatPolicies.save({"ours", {{{"rate", "2.577"}}}}), "zakat_policy");
    expectToWait(services().zakatPolicies.putInForce("ours"), "zakat_policy_in_force");
    EXPECT_EQ(run(services().zakatPolicies.shelf(), "auditor").choose({}, {}).rules.ratePercent.toString(), "2.577");
}

TEST_F(FourEyesTest, WhatGivesUpOrGivesBackAContractsMoneyWaits)
{
    using enum EventKind;
    hireStaff();
    run(event({.kind = Sale, .date = "2026-01-01"}), "clerk");
    run(event({.kind = Payment, .amount = "110", .key = "first"}), "clerk");
    expectToWait(event({.kind = Reversal, .reason = "It bounced", .payment = "first"}), "contract_event");
    expectToWait(event({.kind = Waiver, .amount = "20", .reason = "Illness"}), "contract_event");
    expectToWait(event({.kind = Discount, .amount = "100"}), "contract_event");
    expectToWait(event({.kind = WriteOff, .reason = "Gone abroad"}), "contract_event");
    run(event({.kind = Payment, .method = "transfer", .amount = "2000"}), "clerk");
    expectToWait(event({.kind = EventKind::Refund}), "contract_event");
}

TEST_F(FourEyesTest, ASettlementWaitsOnlyForARebateBeyondTheRegimes)
{
    hireStaff();
    run(event({.kind = EventKind::Sale, .date = "2026-01-01"}), "clerk");
    const ApprovalId generous = ask(event({.kind = EventKind::Settlement, .rebate = "10"}));
    run(event({.kind = EventKind::Settlement}), "clerk");
    EXPECT_EQ(refusalToApprove(generous).code(), "wrong-status");
}

TEST_F(FourEyesTest, ARebateThatALongPastDateWouldBuyWaits)
{
    run(services().contracts.create({.number = "M-2",
                                     .customer = {"Hana"},
                                     .supplier = "Ovens Ltd",
                                     .asset = "An oven",
                                     .regime = "malaysia",
                                     .terms = {.cost = "1200", .profit = "120", .months = "12", .start = "2026-01-01"},
                                     .date = "2026-01-01"}));
    const auto ofSecond = [this](EventRequest request) {
        request.number = "M-2";
        return services().contracts.record(std::move(request));
    };
    for (const EventKind step : {EventKind::Purchase, EventKind::Possession, EventKind::Sale})
        run(ofSecond({.kind = step, .date = "2026-01-01"}));
    hireStaff();
    const ApprovalId settlement = ask(ofSecond({.kind = EventKind::Settlement, .date = "2026-01-02"}));
    const QString quote = run(services().approvals.show(settlement), "auditor").amount.value().toString();
    expectToWait(ofSecond({.kind = EventKind::Payment, .date = "2026-01-02", .amount = quote}), "contract_event");
    EXPECT_EQ(run(services().contracts.show("M-2", {}), "auditor").standing.status, ContractStatus::Settled);
}

TEST_F(FourEyesTest, ACancellationWaitsOnlyIfItLosesMoney)
{
    hireStaff();
    const ApprovalId atALoss = ask(event({.kind = EventKind::Cancellation, .amount = "200", .reason = "Returned"}));
    EXPECT_EQ(run(services().approvals.show(atALoss), "auditor").amount.value().toString(), "1000.00");
    run(event({.kind = EventKind::Cancellation, .amount = "1200", .reason = "Returned"}), "clerk");
}

TEST_F(FourEyesTest, WorkThatWasDoneOnceItsApproverHadLeftIsNotApprovedAgainByTheNext)
{
    hireStaff();
    const ApprovalId asked = ask(refund("10"), "admin");
    approve(ask(services().operators.changeRole({"approver", "auditor"}), "admin"));
    run(refund("10"), "admin");
    run(services().operators.changeRole({"approver", "approver"}), "admin");
    EXPECT_EQ(refusalToApprove(asked).code(), "decided");
    EXPECT_EQ(countOf("refund"), 1);
}

TEST_F(FourEyesTest, ARestoreWithdrawsWhatWasWaitingSinceItMayHaveBeenPaid)
{
    hireStaff();
    const ApprovalId asked = ask(refund("10"));
    const QString backup = run(services().backups.backUp({}), "clerk").file;
    approve(asked);
    institution.reset();
    Institution::restoreBook(path, backup, {"admin", [] { return staffPassword; }}, clock);
    reopenSignedIn();
    EXPECT_THAT(run(services().approvals.show(asked), "auditor").reason, mentions("may have been carried out"));
    EXPECT_EQ(refusalToApprove(asked).code(), "decided");
}

TEST_F(FourEyesTest, AnActivationWaitsAboveTheLimitOrInACurrencyThatHasNone)
{
    hireStaff();
    expectToWait(services().approvals.setLimit({"1000000", "EUR"}), "activation_limit", "admin");
    run(services().approvals.withdraw(ask(event({.kind = EventKind::Sale}))), "clerk");
    approve(ask(services().approvals.setLimit({"1319.99"}), "admin"));
    const ApprovalId sale = ask(event({.kind = EventKind::Sale}));
    EXPECT_EQ(run(services().approvals.show(sale), "auditor").amount.value().toString(), "1320.00");
    approve(ask(services().approvals.setLimit({"1320"}), "admin"));
    run(event({.kind = EventKind::Sale}), "clerk");
    EXPECT_THAT(refusalToApprove(sale).summary(), mentions("already withdrawn"));
}

TEST_F(FourEyesTest, AZakatRunIsApprovedBySomeoneOtherThanWhoRanIt)
{
    hireStaff();
    expectToWait(services().runs.approve(draftRun("admin")), "zakat_decision", "admin");
}

TEST_F(FourEyesTest, AnApproverApprovesAnothersRunAtOnceWhichEndsItsRequest)
{
    hireStaff();
    const RunId draft = draftRun("clerk");
    const ApprovalId asked = ask(services().runs.approve(draft));
    EXPECT_EQ(run(services().runs.approve(draft), "approver").status, RunStatus::Approved);
    EXPECT_EQ(lastAudited("zakat.approve").arguments["prepared_by"].toString(), "clerk");
    EXPECT_EQ(run(services().approvals.show(asked), "auditor").status, ApprovalStatus::Approved);
}

TEST_F(FourEyesTest, ABadRequestIsRefusedAtOnceAndNeverWaits)
{
    hireStaff();
    EXPECT_EQ(errorFrom(refund("100.01"), "clerk").code(), "beyond-the-gift");
    EXPECT_EQ(errorFrom(refund("5"), "approver").kind(), Error::Kind::Denied);
    ask(services().payouts.payOut({"Bilal", "fuqara", "50"}));
    EXPECT_EQ(countOf("approval"), 1);
    EXPECT_EQ(countOf("zakat_recipient"), 0);
}

TEST_F(FourEyesTest, NobodyApprovesTheirOwnOrWithdrawsAnothers)
{
    hireStaff();
    const ApprovalId own = ask(refund(), "admin");
    EXPECT_THAT(refusalToApprove(own, "ADMIN").summary(), mentions("your own"));
    EXPECT_EQ(lastAudited().outcome, AuditOutcome::Denied);
    EXPECT_EQ(refusalToApprove(own, "clerk").kind(), Error::Kind::Denied);
    EXPECT_EQ(errorFrom(services().approvals.withdraw(own), "clerk").kind(), Error::Kind::Denied);
    EXPECT_EQ(run(services().approvals.reject(own, "It was paid once"), "approver").reason, "It was paid once");
    EXPECT_THAT(refusalToApprove(own).summary(), mentions("already rejected by approver"));
    EXPECT_EQ(countOf("refund"), 0);
}

TEST_F(FourEyesTest, ARequestThatWouldNowComeToSomethingElseIsNotCarriedOut)
{
    hireStaff();
    const ApprovalId all = ask(refund());
    const ApprovalId most = ask(refund("80"));
    approve(ask(refund("30")));
    EXPECT_THAT(refusalToApprove(all).summary(), mentions("It was for 100.00 USD, and would now be for 70.00 USD"));
    EXPECT_EQ(refusalToApprove(most).code(), "beyond-the-gift");
    EXPECT_EQ(run(services().approvals.list(ApprovalFilter::Waiting, {}), "auditor").total, 2);
    EXPECT_EQ(countOf("refund"), 1);
}

TEST_F(FourEyesTest, TheRequestOfAnOperatorWhoHasLostTheirRoleIsDenied)
{
    hireStaff();
    const ApprovalId asked = ask(refund());
    approve(ask(services().operators.changeRole({"clerk", "auditor"}), "admin"));
    EXPECT_THAT(refusalToApprove(asked).summary(), mentions("clerk has the role auditor"));
}

TEST_F(FourEyesTest, ARequestOutlivesItsProcessAndIsBookedOnTheDayOfItsApproval)
{
    hireStaff();
    const ApprovalId asked = ask(services().payouts.payOut({"Bilal", "fuqara", "50"}));
    clock.advance(std::chrono::hours(48));
    reopen();
    run(services().signIn.signIn(staffPassword), "approver");
    approve(asked);
    EXPECT_THAT(rowsOf("SELECT date, amount FROM zakat_payout"), ElementsAre(u"2026-06-17|5000"_qs));
    EXPECT_FALSE(services().access.may("clerk", Permission::Read));
}

TEST_F(FourEyesTest, TwoApproversAtOnceCarryItOutOnce)
{
    hireStaff();
    for (int round = 1; round <= 10; ++round) {
        const ApprovalId asked = ask(refund("1"));
        std::array racing{start(services().approvals.approve(asked), "approver"),
                          start(services().approvals.approve(asked), "admin")};
        EXPECT_EQ(std::ranges::count_if(racing, [](Started<Approval>& each) { return each.outcome.get().succeeded(); }),
                  1);
        EXPECT_EQ(countOf("refund"), round);
    }
}

TEST_F(FourEyesTest, AskingAgainFindsTheSameRequestAndItsKeyThenFindsTheResult)
{
    hireStaff();
    const ApprovalId asked = ask(refund("10", "k1"));
    EXPECT_EQ(ask(refund("10.00", "k1")), asked);
    EXPECT_THAT(errorFrom(refund("10", "k1"), "admin").summary(), mentions("waiting already"));
    EXPECT_EQ(errorFrom(refund("11", "k1"), "clerk").code(), "key-reused");
    approve(asked);
    EXPECT_EQ(run(refund("10", "k1"), "clerk").amount.toString(), "10.00");
    EXPECT_EQ(countOf("refund"), 1);
}

TEST_F(FourEyesTest, ACardRefundWhoseAnswerIsLostIsFinishedByRecoveryWithItsApprover)
{
    hireStaff();
    const ApprovalId asked = ask(services().refunds.refund({.donation = cardGift, .reason = "Paid twice"}));
    cutGatewayOff();
    EXPECT_EQ(refusalToApprove(asked).code(), "pending");
    EXPECT_EQ(countOf("refund"), 0);
    EXPECT_EQ(refusalToApprove(asked).code(), "decided");
    cutGatewayOff(false);
    reopen();
    runAsSystem(institution->recover());
    EXPECT_EQ(countOf("refund"), 1);
    EXPECT_EQ(lastAudited("donations.refund").arguments["approved_by"].toString(), "approver");
}

TEST_F(FourEyesTest, InBulkOneRefusalDoesNotStopTheRest)
{
    hireStaff();
    const QList<ApprovalOutcome> outcomes = run(
        services().approvals.approveAll({ask(refund("60")), ask(refund("50")), {99}, ask(refund("40"))}), "approver");
    QStringList results;
    for (const auto& [id, error] : outcomes)
        results += error ? error->code() : u"done"_qs;
    EXPECT_EQ(results.join(u' '), "done beyond-the-gift unknown-request done");
}

TEST_F(FourEyesTest, ARequestThatWasChangedWhileItWaitedIsRefusedAndFound)
{
    hireStaff();
    const ApprovalId asked = ask(services().payouts.payOut({"Bilal", "fuqara", "50"}));
    tamper("UPDATE approval_paper SET request = replace(request, 'Bilal', 'Other'), terms = replace(terms, 'Bilal', "
           "'Other')");
    EXPECT_EQ(refusalToApprove(asked).code(), "tampered");
    EXPECT_THAT(run(services().checks.check(), "auditor"), ElementsAre(mentions("Request 1 has been changed")));
}

} // namespace
} // namespace diwan
