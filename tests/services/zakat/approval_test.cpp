#include "services/calendar/calendar_service.h"
#include "services/zakat/anniversary_service.h"
#include "tests/services/zakat/zakat_fixture.h"

namespace diwan {
namespace {

class ZakatApprovalTest : public ZakatTest {
protected:
    void SetUp() override
    {
        ZakatTest::SetUp();
        importAccounts("A-1,Maryam,H1,USD,10000,2024-03-11\nB-1,Yusuf,,USD,100,2024-03-11\n");
    }

    QString whyNotApproved(RunId id) { return errorFrom(services().runs.approve(id)).code(); }
    QStringList holdersShown(RunId id, const QString& show)
    {
        QStringList names;
        for (const ListedResult& row : run(services().runs.results(id, {.show = show}, {})).page.rows)
            names += row.holder;
        return names;
    }
};

TEST_F(ZakatApprovalTest, ADecisionIsFinalAndAudited)
{
    const RunId discarded = run(services().runs.discard(draft().id)).id;
    EXPECT_EQ(whyNotApproved({}), "not-a-draft");
    EXPECT_FALSE(run(services().runs.latest()));
    EXPECT_EQ(approved().status, RunStatus::Approved);
    EXPECT_THAT(errorFrom(services().runs.discard({})).message(), mentions("already approved"));
    EXPECT_EQ(whyNotApproved({}), "not-a-draft");
    EXPECT_EQ(holdersShown(discarded, "liable"), QStringList{"Maryam"});
    EXPECT_THAT(rowsOf("SELECT arguments FROM audit_entry WHERE operation = 'zakat.approve' AND outcome = 'success'"),
                ElementsAre(AllOf(mentions("250.00"), mentions("\"self_approved\":true"))));
}

TEST_F(ZakatApprovalTest, WithNoHawlASecondRunInTheYearChargesOnlyThoseWhoWereNotCharged)
{
    approved();
    const ZakatRun again = draft();
    EXPECT_EQ(again.liable, 0);
    EXPECT_THAT(errorFrom(services().runs.approve(again.id)).message(), mentions("1447"));
    importAccounts("B-1,Yusuf,,USD,20000,2026-06-14\n");
    const ZakatRun third = approved();
    EXPECT_EQ(textOf(third.due), "500.00 USD");
    EXPECT_EQ(holdersShown(third.id, "covered"), QStringList{"Maryam"});
}

TEST_F(ZakatApprovalTest, OfTwoDraftsOnlyThoseForDifferentYearsAreBothApproved)
{
    const QString none = announcedPolicy("none");
    const std::array drafts{draft("2026-06-01", none), draft("2026-06-02", none), draft("2025-06-01", none),
                            draft("2026-06-03", announcedPolicy("both-ends"))};
    run(services().runs.approve(drafts[0].id));
    EXPECT_EQ(whyNotApproved(drafts[1].id), "already-charged");
    EXPECT_EQ(run(services().runs.approve(drafts[2].id)).liable, 1);
    EXPECT_EQ(whyNotApproved(drafts[3].id), "already-charged");
}

TEST_F(ZakatApprovalTest, ARunTakesEveryAnniversaryThatNoApprovedRunHasCovered)
{
    const QString policy = announcedPolicy("both-ends");
    const ZakatRun both = draft({}, policy);
    EXPECT_EQ(std::tuple(both.assessed, both.liable, textOf(both.due)), std::tuple(2, 1, QString("500.00 USD")));
    EXPECT_EQ(textOf(approved("2025-03-01", policy).due), "250.00 USD");
    EXPECT_EQ(textOf(approved({}, policy).due), "250.00 USD");
    EXPECT_EQ(approved({}, policy).liable, 0);
}

TEST_F(ZakatApprovalTest, AnAccountThatChangesHolderIsNotChargedAgain)
{
    const ZakatRun before = draft();
    importAccounts("A-1,Maryam,H7,USD,10000,2024-03-11\n");
    const ZakatRun between = draft();
    run(services().runs.approve(before.id, IfOutdated::Approve));
    EXPECT_EQ(whyNotApproved(between.id), "already-charged");
    importAccounts("A-1,Maryam,H8,USD,10000,2024-03-11\n");
    EXPECT_EQ(holdersShown(draft().id, "covered"), QStringList{"Maryam"});
}

TEST_F(ZakatApprovalTest, AnAccountThatWasChargedElsewhereDoesNotCoverItsNewHoldersOthers)
{
    const QString policy = announcedPolicy("both-ends");
    importAccounts("C-1,Sana,H2,USD,900000,2024-05-01\n");
    approved("2025-03-01", policy);
    EXPECT_THAT(importAccounts("A-1,Sana,H2,USD,10000,2025-03-02\n").warnings,
                ElementsAre(mentions("another holder: 1")));
    const ZakatRun next = approved("2026-03-01", policy);
    EXPECT_EQ(textOf(next.due), "45250.00 USD"); // Its own account on two anniversaries, and the other on the second.
    EXPECT_EQ(holdersShown(next.id, "moved-account"), QStringList{"Sana"});
    EXPECT_EQ(run(services().assessments.working({}, "H2")).results.size(), 2);
}

TEST_F(ZakatApprovalTest, AYearThatWasApprovedWithNothingDueStaysSoUnderANewPolicy)
{
    importAccounts("A-1,Maryam,H1,USD,3000,2025-01-01\n");
    approved("2025-06-01", announcedPolicy("both-ends"));
    run(services().zakatPolicies.save({"both-ends", {{{"nisab_amount", "100"}, {"hawl", "both-ends"}}}}));
    const RunId id = draft("2025-06-02", "both-ends").id;
    EXPECT_EQ(holdersShown(id, "liable"), QStringList{"Yusuf"});
    EXPECT_EQ(holdersShown(id, "before-approval"), QStringList{"Yusuf"});
    EXPECT_THAT(importAccounts("D-1,Maryam,H1,USD,5,1900-01-01\n").warnings,
                ElementsAre(mentions("before an approved"), mentions("1900-01-01")));
}

TEST_F(ZakatApprovalTest, ARunWithNoHawlDoesNotChargeWithinAYearOfAnAnniversary)
{
    const ZakatRun early = draft("2025-06-27", announcedPolicy("none"));
    approved("2025-06-25", announcedPolicy("both-ends"));
    EXPECT_EQ(whyNotApproved(early.id), "already-charged");
    EXPECT_EQ(draft("2025-06-27", "none").liable, 0);
    EXPECT_EQ(draft("2026-02-18", "none").liable, 1);
}

TEST_F(ZakatApprovalTest, AMistypedPriceThatBreaksAYearIsNamedInTheReview)
{
    for (const QString& day : QStringList{"2024-03-11", "2024-08-01", "2024-08-03", "2025-03-01"})
        setGold("100", {}, day);
    setGold("1000", {}, "2024-08-02");
    const RunReview review = run(services().runs.review(draft("2025-03-01", "year-continuous").id));
    EXPECT_EQ(review.run.liable, 0);
    EXPECT_THAT(review.warnings, Contains(mentions("2 Aug 2024, 1,000.00 USD")));
}

TEST_F(ZakatApprovalTest, AnExemptionEndsTodayUnlessItIsUndone)
{
    const QString policy = announcedPolicy("both-ends");
    run(services().accounts.setExemption({"A-1", {}, "In error"}));
    run(services().accounts.setExemption({"A-1", "none", "Ended"}));
    EXPECT_EQ(draft({}, policy).liable, 0);
    run(services().accounts.setExemption({"A-1", "none", "Undone", {}, true}));
    EXPECT_EQ(draft({}, policy).liable, 1);
}

TEST_F(ZakatApprovalTest, AHolderChargedWithCurrenciesPooledIsNotChargedForThemApart)
{
    importAccounts("A-2,Maryam,H1,MYR,40000,2026-05-31\n");
    setGold("400", "MYR");
    run(services().zakatPolicies.save({"pooled", {{{"currencies", "pooled"}}}}));
    EXPECT_EQ(textOf(draft().due), "1000.00 MYR, 250.00 USD");
    EXPECT_EQ(textOf(approved({}, "pooled").due), "500.00 USD");
    EXPECT_EQ(draft().liable, 0);
}

TEST_F(ZakatApprovalTest, OnlyAChangeThatBearsOnADraftOutdatesIt)
{
    setGold("100", {}, "2026-06-10");
    const RunId id = draft("2026-06-12").id;
    setGold("101");
    setGold("99", {}, "2026-06-09");
    importAccounts("A-1,Maryam,H1,USD,1,2026-06-13\n");
    EXPECT_FALSE(run(services().runs.find(id)).isOutdated);
    run(services().accounts.setExemption({"A-1", "opted-out", "Pays it herself"}));
    EXPECT_EQ(whyNotApproved(id), "outdated");
    EXPECT_EQ(holdersShown(draft().id, "exempt"), QStringList{"Maryam"});
    EXPECT_EQ(run(services().accounts.list({.isExemptOnly = true}, {})).rows.at(0).exemptionReason, "Pays it herself");
}

TEST_F(ZakatApprovalTest, AResultIsWorkedOutTheSameAfterEverythingHasChanged)
{
    setGold("70", {}, "2024-03-11");
    setGold("90", {}, "2025-03-01");
    const RunId id = approved("2025-03-01", "year-both-ends").id;
    const auto working = [&] {
        QStringList lines;
        for (const WorkingStep& step : run(services().assessments.working(id, "H1")).steps())
            lines += step.title + step.detail + step.figure;
        return lines;
    };
    const QStringList first = working();
    EXPECT_THAT(first, Contains(mentions("year-both-ends@1")));

    setGold("900", {}, "2025-03-01");
    importAccounts("A-1,Maryam,H9,USD,5,2024-03-11\nB-1,Maryam,H1,USD,100,2024-03-11\n");
    run(services().accounts.setExemption({"A-1", {}, "Closed"}));
    run(services().calendar.recordSighting({"1446-09", "2025-03-02"}));
    run(services().zakatPolicies.save({"year-both-ends", {{{"rate", "9"}}}}));
    settings.oldestPriceDays = 0;
    reopen();
    EXPECT_EQ(working(), first);

    tamper("UPDATE account_balance SET amount = 2000000 WHERE id = 1");
    EXPECT_EQ(errorFrom(services().assessments.working(id, "H1")).code(), "not-reproduced");
}

TEST_F(ZakatApprovalTest, AYearWithNoPriceRefusesTheRunByCurrencyAndDate)
{
    const Error error = errorFrom(services().runs.run({}, "year-continuous"));
    EXPECT_THAT(error.message(), AllOf(mentions("USD"), mentions("2024-03-11")));
    EXPECT_EQ(firstMissingPrice(error)->day, QDate(2024, 3, 11));
    EXPECT_FALSE(run(services().runs.latest()));
}

TEST_F(ZakatApprovalTest, TheReviewCountsBandsExceptionsAndChanges)
{
    importAccounts("C-1,Sana,,USD,90000,2026-05-31\nD-1,Bilal,,USD,9000,2026-05-31\n");
    draft();
    importAccounts("B-1,Yusuf,,USD,900000,2026-06-01\nD-1,Bilal,,USD,-5,2026-06-01\n");
    setGold("50", {}, "2026-06-14");
    const RunReview review = run(services().runs.review(draft({}, "solar-rate").id));
    EXPECT_THAT(review.bands, ElementsAre(1, 1, 0, 0, 1, 1));
    EXPECT_EQ(textOf(review.wealth), "1000000.00 USD");
    EXPECT_EQ(review.concerns.at(size_t(Concern::Overdrawn)), 1);
    EXPECT_THAT(review.warnings, ElementsAre(mentions("more than 20 %")));
    const RunChanges& changes = review.changes.value();
    EXPECT_EQ(std::tuple(changes.newlyLiable, changes.noLongerLiable, changes.oweMore, changes.oweLess),
              std::tuple(1, 1, 2, 0));
    EXPECT_EQ(changes.policy, QStringList{"Rate, %: from 2.5 to 2.577"});
    EXPECT_EQ(textOf(changes.due), "23045.00 USD");
    EXPECT_EQ(holdersShown({}, "new"), QStringList{"Yusuf"});
    EXPECT_EQ(holdersShown({}, "exceptions"), (QStringList{"Maryam", "Bilal"}));
}

TEST_F(ZakatApprovalTest, AnniversariesComeSoonestFirst)
{
    importAccounts("C-1,Sana,,USD,6000,2025-07-20\nD-1,Bilal,,USD,7000,2025-07-01\nE-1,Dina,,MYR,7000,2025-07-01\n");
    const Anniversaries found = run(services().anniversaries.upcoming(30, announcedPolicy("continuous")));
    ASSERT_EQ(found.soonest.size(), 2);
    EXPECT_EQ(std::tuple(found.soonest[0].account, found.soonest[0].hijri),
              std::tuple(QString("D-1"), HijriDate{1448, 1, 6}));
    EXPECT_EQ(std::tuple(found.passed, found.unpriced), std::tuple(1, 1));
    EXPECT_THAT(run(services().anniversaries.upcoming(366)).soonest, IsEmpty());
}

TEST_F(ZakatApprovalTest, AnEditMakesTheNextVersionAndTheOneInForceIsUsed)
{
    ZakatPolicyService& policies = services().zakatPolicies;
    const PolicyRequest dearer{{{"nisab_grams", "87.48"}}};
    EXPECT_EQ(run(policies.save({"Standard", dearer, 1})).reference(), "standard@2");
    EXPECT_EQ(run(policies.save({"standard", dearer})).version, 2);
    EXPECT_EQ(errorFrom(policies.save({"standard", {}, 1})).code(), "policy-changed");
    EXPECT_THAT(fieldsOf(errorFrom(policies.save({"p.json", {{{"hawl", "lunar"}}}}))), ElementsAre(u"name", u"hawl"));
    EXPECT_EQ(nisab(), "8748.00");
    EXPECT_EQ(run(services().assessments.nisab({}, {}, "standard@1")).amount.toString(), "8500.00");
    run(policies.putInForce(announcedPolicy("none")));
    EXPECT_EQ(nisab(), "5000.00");
    EXPECT_EQ(draft({}, writeFile("p.json", R"({"rate": "10"})")).policy.reference(), "p.json");
    EXPECT_THAT(errorFrom(services().runs.run({}, "standart")).message(), mentions("standard@2"));
    EXPECT_THAT(errorFrom(services().runs.run({}, writeFile("bad.json", "{\n\"rate\" 2}"))).message(),
                mentions("line 2"));
}

TEST_F(ZakatApprovalTest, ASightingReachesTypedDatesAndFilesAndWarnsOfAnOddMonth)
{
    EXPECT_THAT(errorFrom(services().prices.set({"gold", "1", {}, "gram", "1446-08-30"})).message(),
                mentions("29 days"));
    EXPECT_THAT(run(services().calendar.recordSighting({"1446-09", "2025-03-02"})),
                ElementsAre(mentions("Ramadan 1446 now has 28")));
    EXPECT_EQ(setGold("90", {}, "1446-08-30").price.date, QDate(2025, 3, 1));
    reopen();
    EXPECT_EQ(importAccounts("A-1,Maryam,H1,USD,5,1446-09-01\n").firstDate, QDate(2025, 3, 2));
    EXPECT_THAT(fieldsOf(errorFrom(services().calendar.recordSighting({"1446-09", "2025-03-09"}))),
                ElementsAre(u"first_day"));
}

} // namespace
} // namespace diwan
