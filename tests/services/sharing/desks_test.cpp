#include "services/donations/donor_service.h"
#include "services/funds/fund_service.h"
#include "services/monitoring/desks/desks.h"
#include "services/oversight/book_watcher.h"
#include "services/schedules/schedule_service.h"
#include "services/zakat/payout_service.h"
#include "services/zakat/zakat_policy_service.h"
#include "tests/services/sharing/two_desks.h"

namespace diwan {
namespace {

class SharedDesksTest : public WithSecondDesk<BookTest> {
protected:
    /// Starts the call at both desks, many times over, and gives how many succeeded.
    template <typename Call>
    int succeedAtOnce(int times, Call call)
    {
        const Services& there = second ? second->services() : openSecond();
        std::vector<decltype(start(call(there)))> calls;
        for (int count = 0; count < times; ++count) {
            calls.push_back(start(call(services())));
            calls.push_back(startThere(call(there)));
        }
        return int(std::ranges::count_if(calls, [](auto& each) { return each.outcome.get().succeeded(); }));
    }
};

TEST_F(SharedDesksTest, ReceiptsHaveNoGapAFundIsNotOverdrawnAndAKeyHasOneResult)
{
    EXPECT_EQ(succeedAtOnce(
                  20, [](const Services& desk) { return desk.donations.give({.donor = {"Amina"}, .amount = "2"}); }),
              40);
    EXPECT_EQ(succeedAtOnce(10,
                            [](const Services& desk) {
                                return desk.donations.give(
                                    {.donor = {"Amina"}, .amount = "20", .method = "transfer", .key = "cheque-7"});
                            }),
              20);
    EXPECT_THAT(rowsOf("SELECT COUNT(*), MAX(receipt_number), SUM(amount) FROM donation"), ElementsAre(u"41|41|10000"));
    EXPECT_EQ(succeedAtOnce(10,
                            [](const Services& desk) {
                                return desk.funds.move(
                                    {.fund = "sadaqah", .amount = "30", .payee = "Clinic", .note = "Rent"});
                            }),
              3);
}

TEST_F(SharedDesksTest, AnEditOfWhatHasChangedMeanwhileIsRefusedWithTheChange)
{
    const Services& there = openSecond();
    run(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "5"}));
    const Contact opened = run(services().donors.show({1})).contact;
    runThere(there.donors.change({1}, [](Contact& donor) { donor.person.email = "salih@example.org"; }));

    const auto rename = [opened](Contact& donor) {
        donor = opened;
        donor.person.name = "Amina Salih";
    };
    const Error error = errorFrom(services().donors.change({1}, rename, seenOf(opened)));
    EXPECT_EQ(error.code(), changedMeanwhileCode);
    EXPECT_THAT(fieldsOf(error), ElementsAre(u"email"));
    EXPECT_THAT(error.message(), mentions("salih@example.org"));
    EXPECT_THAT(rowsOf("SELECT name, email FROM party WHERE id = 1"), ElementsAre(u"Amina|salih@example.org"));
    EXPECT_THAT(rowsOf("SELECT message FROM audit_entry WHERE outcome = 'error'"),
                ElementsAre(AllOf(mentions("email"), Not(mentions("example.org")))));
}

TEST_F(SharedDesksTest, FundsRecipientsAndPoliciesAreHeldToWhatWasSeenToo)
{
    const Seen fund = seenOf(FundRequest::from(run(services().funds.add({"Wells", "restricted"}))));
    run(services().funds.change("wells", [](FundRequest& plan) { plan.isClosed = true; }, fund));
    EXPECT_THAT(
        fieldsOf(errorFrom(services().funds.change("wells", [](FundRequest&) {}, fund))), ElementsAre(u"closed"));

    const Seen payee = seenOf(RecipientRequest::from(run(services().payouts.addRecipient({{"Yusuf"}, "fuqara"}))));
    const auto note = [](RecipientRequest& recipient) { recipient.note = "Moved"; };
    run(services().payouts.changeRecipient("Yusuf", note, payee));
    EXPECT_THAT(fieldsOf(errorFrom(services().payouts.changeRecipient("Yusuf", note, payee))), ElementsAre(u"note"));

    const auto policy = [](const QString& nisab, int replaces) {
        return PolicyEdit{"Board", {{{"nisab_amount", nisab}}}, replaces};
    };
    run(services().zakatPolicies.save(policy("5000", 0)));
    run(services().zakatPolicies.save(policy("6000", 1)));
    EXPECT_THAT(errorFrom(services().zakatPolicies.save(policy("7000", 1))).message(), mentions("6000"));
}

TEST_F(SharedDesksTest, AScheduleThatIsDueRunsAtOneDesk)
{
    EXPECT_EQ(succeedAtOnce(3, [](const Services& desk) { return desk.schedules.run({}); }), 6);
    EXPECT_THAT(rowsOf("SELECT DISTINCT runs FROM schedule"), ElementsAre(u"1"));
}

TEST_F(SharedDesksTest, ADeskWhoseClockIsALittleBehindDoesNotRepeatASchedule)
{
    run(services().schedules.run({}));
    clock.advance(-std::chrono::seconds(2));
    EXPECT_THAT(runThere(openSecond().schedules.run({})), IsEmpty());
}

TEST_F(SharedDesksTest, AnotherDesksCommitIsHeardOfThoughNoTimePasses)
{
    ONLY_ON_A_SERVER();
    std::atomic<int> heard = 0;
    const auto hearing = services().events.subscribe<BookChangedElsewhere>([&heard](const auto&) { ++heard; });
    const Services& there = openSecond();
    institution->keepWatch();
    for (int gifts = 0; gifts < 3; ++gifts) {
        const int before = heard;
        runThere(there.donations.give({.donor = {"Amina"}, .amount = "1"}));
        ASSERT_TRUE(eventually([&] { return heard > before; }));
    }
}

TEST_F(SharedDesksTest, TheListHasEachDeskWithItsExecutorsForAsLongAsItIsThere)
{
    ONLY_ON_A_SERVER();
    const auto kinds = [this] {
        QStringList all;
        for (const ConnectedDesk& desk : run(services().desks.list()))
            all += QString("%1 %2 %3 %4")
                       .arg(codeOf(desk.kind), desk.operatorName)
                       .arg(desk.executors.size())
                       .arg(desk.isThisOne);
        return all;
    };
    Relay relay(path);
    openSecond(relay.address()).desks.setKind(DeskKind::Worker);
    const QStringList both{"command admin 5 1", "worker admin 5 0"};
    EXPECT_TRUE(eventually([&] { return kinds() == both; }));
    cutOff(relay);
    EXPECT_EQ(kinds(), both.first(1));
    relay.mend();
    EXPECT_TRUE(eventually([&] { return kinds() == both; }));
    second.reset();
    EXPECT_EQ(kinds(), both.first(1));
}

TEST_F(SharedDesksTest, AMessageThatAnotherDeskTookOverIsNotSentByTheOneThatWasCutOff)
{
    ONLY_ON_A_SERVER();
    settings.services["mail"].bulkhead = 1;
    Relay relay(path);
    const Services& there = openSecond(relay.address());
    std::atomic<int> begun = 0;
    mailer.beforeSending = [&] { begun++ == 0 ? gate.pass() : void(); };
    for (const QString& address : QStringList{"first@example.org", "second@example.org"}) {
        runThere(there.donations.give({.donor = {"Amina", address}, .amount = "1"}));
        ASSERT_TRUE(gate.isReachedBy(1));
    }
    ASSERT_TRUE(eventually(
        [&] { return std::ranges::count(there.runtime.io.tasks(), u"email.send"_qs, &TaskSnapshot::name) >= 2; }));

    cutOff(relay);
    run(institution->recover());
    relay.mend();
    gate.open();
    second.reset();
    EXPECT_THAT(mailer.sent.events(), ElementsAre(testing::StartsWith("second@"), testing::StartsWith("first@")));
}

} // namespace
} // namespace diwan
