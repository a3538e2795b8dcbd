#include "services/donations/refund_service.h"
#include "services/oversight/check_service.h"
#include "services/zakat/payout_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class ZakatPayoutTest : public BookTest {
protected:
    Receipt receive(const QString& amount, const QString& date = {}, const QString& fund = "zakat")
    {
        return run(services().donations.give({.donor = {"Amina"}, .amount = amount, .fund = fund, .date = date}));
    }
    Task<ListedPayout> payOut(const QString& recipientClass, const QString& amount, const QString& date = {},
                              const QString& to = "Huda")
    {
        return services().payouts.payOut(
            {.recipient = to, .recipientClass = recipientClass, .amount = amount, .date = date});
    }
    QString held() { return textOf(run(services().payouts.room()).fund); }
};

TEST_F(ZakatPayoutTest, OnlyTheZakatFundPaysAndItIsNeverOverdrawnOnAnyDay)
{
    receive("5000", {}, "sadaqah");
    receive("100", "2026-06-01");
    receive("900", "2026-06-10");
    EXPECT_THAT(errorFrom(payOut("fuqara", "1000.01")).message(), mentions("1000.00 USD"));
    EXPECT_THAT(errorFrom(payOut("fuqara", "100.01", "2026-06-09")).message(), mentions("100.00 USD"));
    EXPECT_THAT(fieldsOf(errorFrom(payOut("orphans", "0"))), ElementsAre(u"class", u"amount"));
    EXPECT_EQ(run(services().payouts.recipients({}, {})).total, 0);
    run(payOut("ibn-sabil", "1000"));
    EXPECT_THAT(balances(), Contains(mentions("expenses:zakat:ibn-sabil")));
    EXPECT_EQ(held(), "0.00 USD");
}

TEST_F(ZakatPayoutTest, PayoutsAtOnceCannotOverdrawIt)
{
    receive("1000");
    std::vector<Started<ListedPayout>> calls;
    calls.reserve(20);
    for (int index = 0; index < 20; ++index)
        calls.push_back(start(payOut("masakin", "300")));
    EXPECT_EQ(std::ranges::count_if(calls, [](Started<ListedPayout>& call) { return call.outcome.get().succeeded(); }),
              3);
    EXPECT_EQ(held(), "100.00 USD");
    EXPECT_EQ(run(services().payouts.recipients({}, {})).total, 1);
}

TEST_F(ZakatPayoutTest, TheAmilShareIsCappedOnWhatWasReceivedAndKept)
{
    receive("800.07", "2026-06-01");
    run(payOut("amil", "60", "2026-06-05"));
    const Receipt later = receive("400", "2026-06-10");
    run(services().refunds.refund({.donation = later.number, .amount = "200", .reason = "In error"}));
    EXPECT_THAT(errorFrom(payOut("amil", "40.01", "2026-06-02")).message(),
                AllOf(mentions("amil"), mentions("40.00 USD")));
    EXPECT_THAT(errorFrom(payOut("amil", "65.01")).message(), mentions("65.00 USD"));
    settings.amilCapPercent = Decimal(20);
    reopen();
    run(payOut("amil", "140"));
    EXPECT_EQ(textOf(run(services().payouts.room()).amil), "0.01 USD");
}

TEST_F(ZakatPayoutTest, AKeyPaysOnceAndAReversalComesOnce)
{
    receive("1000");
    PayoutRequest request{.recipient = "Huda", .recipientClass = "amil", .amount = "125", .key = "k"};
    const PayoutId id = run(services().payouts.payOut(request)).id;
    EXPECT_EQ(run(services().payouts.payOut(request)).id, id);
    request.amount = "1";
    EXPECT_EQ(errorFrom(services().payouts.payOut(request)).kind(), Error::Kind::Refused);
    const PayoutId reversal = run(services().payouts.reverse(id, "Wrong person")).id;
    for (const PayoutId again : {id, reversal})
        EXPECT_EQ(errorFrom(services().payouts.reverse(again, "Again")).code(), "reversed");
    EXPECT_EQ(textOf(run(services().payouts.room()).amil), "125.00 USD");
    EXPECT_THAT(rowsOf("SELECT arguments FROM audit_entry"), Not(Contains(mentions("Huda"))));
}

TEST_F(ZakatPayoutTest, NamesakesAreToldApartByNumberAndOneWhoIsNotEligibleIsNotPaid)
{
    receive("1000");
    run(services().payouts.addRecipient({{"Huda"}, "fuqara"}));
    run(payOut("fuqara", "10", {}, "HUDA"));
    run(services().payouts.addRecipient({{"Huda"}, "gharimin"}));
    EXPECT_THAT(errorFrom(payOut("fuqara", "10")).message(), mentions("#1, #2"));
    EXPECT_THAT(fieldsOf(errorFrom(payOut("fuqara", "10", {}, "#3"))), ElementsAre(u"recipient"));
    const Recipient first =
        run(services().payouts.changeRecipient("#1", [](RecipientRequest& edit) { edit.isActive = false; }));
    EXPECT_EQ(textOf(first.received), "10.00 USD");
    EXPECT_EQ(errorFrom(payOut("fuqara", "10", {}, "#1")).code(), "not-eligible");
    EXPECT_EQ(run(payOut("gharimin", "10", {}, "#2")).recipient, RecipientId{2});
}

TEST_F(ZakatPayoutTest, SourcesAndUsesLeadFromOpeningToClosing)
{
    receive("1000", "2025-12-31");
    run(payOut("fuqara", "100", "2025-12-31"));
    const Receipt gift = receive("500", "2026-01-01");
    run(payOut("fuqara", "300", "2026-03-01"));
    run(services().payouts.reverse(run(payOut("riqab", "70", "2026-03-01")).id, "In error"));
    run(services().refunds.refund({.donation = gift.number, .amount = "50", .reason = "In error"}));
    const SourcesAndUses year = run(services().payouts.sourcesAndUses({}));
    EXPECT_EQ((QStringList{year.opening.toString(), year.received.toString(), year.refunded.toString(),
                           year.uses().toString()}),
              (QStringList{"900.00", "500.00", "50.00", "300.00"}));
    EXPECT_EQ(year.closing().toStringWithCode(), held());
    const SourcesAndUses spring = run(services().payouts.sourcesAndUses({{}, "2026-03-01", "2026-03-01"}));
    EXPECT_EQ(spring.paid.at(int(RecipientClass::Riqab)).toString(), "0.00");
    EXPECT_EQ(spring.closing().toString(), "1100.00");
}

TEST_F(ZakatPayoutTest, AChangedPayoutIsFoundByTheCheck)
{
    receive("1000");
    run(payOut("fuqara", "100"));
    tamper("UPDATE zakat_payout SET amount = 1");
    EXPECT_THAT(run(services().checks.check()), Contains(mentions("expenses:zakat:fuqara")));
}

} // namespace
} // namespace diwan
