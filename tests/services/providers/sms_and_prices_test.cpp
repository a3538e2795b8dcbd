#include "services/donations/donor_service.h"
#include "services/zakat/price_service.h"
#include "tests/services/providers/real_book_fixture.h"
#include "tests/support/http_stub.h"

#include <deque>

namespace diwan {
namespace {

class ScriptedWebTest : public RealBookTest {
protected:
    /// The last is repeated.
    void answerWith(std::deque<WebReply> replies)
    {
        const std::scoped_lock lock(m_mutex);
        m_replies = std::move(replies);
    }

    QList<WebRequest> requests()
    {
        const std::scoped_lock lock(m_mutex);
        return m_requests;
    }

    [[nodiscard]] QString address() const { return m_server.address(); }

private:
    WebReply answer(const WebRequest& request)
    {
        const std::scoped_lock lock(m_mutex);
        m_requests += request;
        WebReply reply = m_replies.front();
        if (m_replies.size() > 1)
            m_replies.pop_front();
        return reply;
    }

    std::mutex m_mutex;
    std::deque<WebReply> m_replies{{201, "{}"}};
    QList<WebRequest> m_requests;
    HttpStub m_server{[this](const WebRequest& request) { return answer(request); }};
};

class TwilioTest : public ScriptedWebTest {
protected:
    TwilioTest()
    {
        run(services().providers.set(
            {.provider = "twilio", .address = address(), .account = sid, .sender = "+15551234567", .secret = "token"}));
    }

    QString sid = "AC" + QString(32, u'0');
    Person amina{"Amina", {}, "+44 7700 900123"};
};

TEST_F(TwilioTest, AMessageIsAFormWithItsPlusSignsEscaped)
{
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Sent);
    const WebRequest sent = requests().first();
    EXPECT_EQ(sent.path, "/2010-04-01/Accounts/" + sid + "/Messages.json");
    EXPECT_EQ(sent.headers["authorization"], "Basic " + QString(sid + ":token").toUtf8().toBase64());
    EXPECT_EQ(sent.fields["To"], "+447700900123");
    EXPECT_EQ(sent.fields["From"], "+15551234567");
    EXPECT_TRUE(sent.fields["Body"].contains("25.00 USD"));
}

TEST_F(TwilioTest, ARateLimitIsTriedAgainAndABadNumberIsNot)
{
    answerWith({WebReply::json(429, {{"code", 20'429}}), {201, "{}"}, WebReply::json(400, {{"code", 21'211}})});
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Sent);
    const NoticeRow refused = noticeOfGiftFrom(amina);
    EXPECT_EQ(refused.status, NoticeStatus::Failed);
    EXPECT_FALSE(refused.retryAt.isValid());
    EXPECT_EQ(requests().size(), 3);
}

TEST_F(TwilioTest, SomeoneWhoUnsubscribedIsSentNoMore)
{
    answerWith({WebReply::json(400, {{"code", 21'610}})});
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Failed);
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Withheld);
    EXPECT_EQ(requests().size(), 1);
}

TEST_F(TwilioTest, AMessageWithNoAnswerIsNeverRepeatedEvenOnAConnectionThatWasUsedBefore)
{
    answerWith({{201, "{}"}, {.manner = WebReply::Manner::HangUp}, {500}});
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Sent);
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Unknown);
    EXPECT_EQ(noticeOfGiftFrom(amina).status, NoticeStatus::Unknown);
    EXPECT_EQ(requests().size(), 3);
}

using PriceFeedTest = ScriptedWebTest;

TEST_F(PriceFeedTest, TheLbmaGivesItsLastDayThatHasAPrice)
{
    run(services().providers.set({.provider = "lbma", .address = address()}));
    answerWith({{200, R"([{"d":"2026-06-11","v":[3300.1,1,1]},{"d":"2026-06-12","v":[3355.35,2490.5,2900]},
                         {"d":"2026-06-13","v":[0,1,1]},{"d":"2026-06-15","v":[null,1,1]}])"}});
    const MetalPrice price = run(services().prices.fetch()).first().price;
    EXPECT_EQ(requests().first().path, "/gold_pm.json");
    EXPECT_EQ(price.date, QDate(2026, 6, 12));
    EXPECT_EQ(price.valueOf(Decimal::parse("31.1034768")).toString(), "3355.35");
}

TEST_F(PriceFeedTest, APriceThatLeapsWaitsForAnOperatorAndAFailureIsReadWhateverItsStatus)
{
    run(services().providers.set({.provider = "metals-dev", .address = address(), .secret = "feed-key"}));
    const auto quote = [](const QByteArray& gold) {
        return WebReply{200, R"({"status":"success","currency":"USD","unit":"g","metals":{"gold":)" + gold + "}}"};
    };
    answerWith({quote("107.88")});
    EXPECT_TRUE(run(services().prices.fetch()).first().isNews);
    EXPECT_EQ(requests().first().fields["api_key"], "feed-key");
    clock.advance(std::chrono::hours(24));
    for (const WebReply& bad :
         {quote("1.16"), quote("-5"), WebReply{200, R"({"status":"failure","error_code":1101})"}}) {
        answerWith({bad});
        const FetchedPrice fetched = run(services().prices.fetch()).first();
        EXPECT_EQ(fetched.price.valueOf(Decimal(1)).toString(), "107.88");
        EXPECT_TRUE(fetched.feedFault.has_value());
    }
}

} // namespace
} // namespace diwan
