// The adapters against imitations that other people wrote, so that a misreading of a provider's documentation is not
// shared by the adapter and its test.

#include "services/donations/refund_service.h"
#include "services/payments/payment_service.h"
#include "services/payments/unsettled_service.h"
#include "tests/services/providers/real_book_fixture.h"

#include "tests/services/providers/faulty_stripe.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace diwan {
namespace {

class StandInTest : public RealBookTest {
protected:
    void SetUp() override
    {
        if (!QFile::exists(DIWAN_STAND_INS "/start.mjs"))
            GTEST_SKIP() << "./dev test installs the stand-ins";
    }

    QString startStandIn(const QString& service)
    {
        m_server = std::make_unique<ChildServer>("node", QStringList{DIWAN_STAND_INS "/start.mjs", service});
        return "http://" + m_server->place();
    }

    /// Past the adapters, as the provider's dashboard would.
    [[nodiscard]] QJsonValue ask(const QString& resource, const QStringList& options = {}) const
    {
        QProcess curl;
        curl.start("curl",
                   QStringList{"--silent", "--noproxy", "*", "http://" + m_server->place() + resource} + options);
        EXPECT_TRUE(curl.waitForFinished());
        return QJsonDocument::fromJson(curl.readAllStandardOutput()).object();
    }

    QStringList asStripeUser{"--header", "Authorization: Bearer sk_test_stand_in"};

private:
    std::unique_ptr<ChildServer> m_server;
};

TEST_F(StandInTest, TwilioTakesTheAccountAndTheMessage)
{
    const QString sid = "AC" + QString(32, u'0');
    ProviderRequest setup{.provider = "twilio",
                          .address = startStandIn("twilio"),
                          .account = sid,
                          .sender = "+15551234567",
                          .secret = "wrong"};
    run(services().providers.set(setup));
    EXPECT_TRUE(errorFrom(services().providers.test("sms")).message().contains("auth token"));
    setup.secret = "twilio_test_auth_token";
    run(services().providers.set(setup));
    run(services().providers.test("sms"));
    const NoticeRow notice = noticeOfGiftFrom({"Amina", {}, "+447700900123"});
    EXPECT_EQ(notice.status, NoticeStatus::Sent);
    const QJsonValue message =
        ask("/2010-04-01/Accounts/" + sid + "/Messages.json", {"--user", sid + u':' + setup.secret})["messages"][0];
    EXPECT_EQ(message["to"], "+447700900123");
    EXPECT_EQ(message["body"], notice.body);
}

// This one ignores confirm=true, which makes each payment one that recovery has to find.
TEST_F(StandInTest, StripesIntentIsFoundInItsCustomersListAndBookedOnce)
{
    run(services().providers.set(
        {.provider = "stripe", .address = startStandIn("stripe"), .secret = "sk_test_stand_in"}));
    run(services().providers.test("gateway"));
    const QString customer = ask("/v1/customers", asStripeUser + QStringList{"--data", "name=Amina"})["id"].toString();
    const auto gift = [](const QString& card) {
        return DonationRequest{.donor = {"Amina"}, .amount = "19.99", .method = "card", .card = card};
    };
    EXPECT_TRUE(
        errorFrom(services().donations.give(gift("cus_unknown/pm_card"))).message().contains("resource_missing"));
    EXPECT_TRUE(run(services().donations.give(gift(customer + "/pm_card"))).isPending());
    EXPECT_EQ(run(services().payments.recover()).pending.count, 1);

    const QJsonArray intents = ask("/v1/payment_intents?customer=" + customer, asStripeUser)["data"].toArray();
    ASSERT_EQ(intents.size(), 1);
    EXPECT_EQ(ask("/v1/payment_intents/" + intents[0]["id"].toString() + "/confirm",
                  asStripeUser + QStringList{"--data", ""})["status"],
              "succeeded");
    EXPECT_EQ(run(services().payments.recover()).pending.count, 0);
    EXPECT_EQ(donated(), "19.99 USD");
}

// This one has charges and no intents, so the gift is begun elsewhere, and comes into the book on an operator's word.
TEST_F(StandInTest, StripeRefundsAChargeInParts)
{
    const QString address = startStandIn("stripe-charges");
    const QString charge =
        ask("/v1/charges", asStripeUser + QStringList{"--data", "amount=1999&currency=usd&source=tok_visa"})["id"]
            .toString();
    FaultyStripe withIntents;
    withIntents.inject({{FaultyStripe::error(502)}});
    withIntents.setListsDown(true);
    run(services().providers.set(
        {.provider = "stripe", .address = withIntents.address(), .secret = FaultyStripe::key}));
    ASSERT_TRUE(
        run(services().donations.give({.donor = {"Amina"}, .amount = "19.99", .method = "card", .card = "cus_1/pm_ok"}))
            .isPending());
    run(services().unsettled.resolve(
        {run(services().unsettled.list({})).rows.first().id, "made", charge, "Seen there"}));
    run(services().providers.set({.provider = "stripe", .address = address, .secret = "sk_test_stand_in"}));

    EXPECT_EQ(
        run(services().refunds.refund({.donation = "2026-000001", .amount = "5", .reason = "Part"})).left.toString(),
        "14.99");
    EXPECT_EQ(ask("/v1/charges/" + charge, asStripeUser)["amount_refunded"], 500);
    EXPECT_TRUE(run(services().refunds.refund({.donation = "2026-000001", .reason = "The rest"})).left.isZero());
    EXPECT_EQ(ask("/v1/charges/" + charge, asStripeUser)["amount_refunded"], 1'999);
}

} // namespace
} // namespace diwan
