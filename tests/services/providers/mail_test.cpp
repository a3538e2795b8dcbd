#include "services/donations/receipt_service.h"
#include "tests/services/providers/real_book_fixture.h"
#include "tests/support/pdf_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace diwan {
namespace {

class MailTest : public RealBookTest {
protected:
    void startServer(const QString& security = "starttls", const QString& certifiedFor = "IP:127.0.0.1")
    {
        QProcess openssl;
        openssl.setWorkingDirectory(folder.path());
        openssl.start("openssl", QProcess::splitCommand(
                                     "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem "
                                     "-out certificate.pem -subj /CN=test -addext subjectAltName="
                                     + certifiedFor));
        ASSERT_TRUE(openssl.waitForFinished() && openssl.exitCode() == 0);
        server.emplace("/usr/bin/python3",
                       QStringList{DIWAN_STAND_INS_SOURCE "/smtp_server.py", folder.path(), security});
        setup.address = server->place();
        run(services().providers.set(setup));
    }

    [[nodiscard]] QJsonValue received(int number) const
    {
        QFile file(folder.filePath(QString::number(number) + ".json"));
        return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonValue();
    }

    std::optional<ChildServer> server;
    ProviderRequest setup{.provider = "smtp",
                          .account = "desk",
                          .sender = "gifts@example.org",
                          .certificates = folder.filePath("certificate.pem"),
                          .secret = "mail-password"};
};

TEST_F(MailTest, AReceiptArrivesOverStartTlsWithItsPdfAndItsArabicWhole)
{
    startServer();
    run(services().receipts.changeDesign(
        {{{{"subject", u"إيصال التبرع رقم {receipt} من صندوق الزيتون الخيري للصدقات"_qs},
           {"email", "Dear {name},\n.\n.Thanks"}}}}));
    EXPECT_EQ(noticeOfGiftFrom({u"آمنة صالح"_qs, "amina@example.org"}).status, NoticeStatus::Sent);
    const QJsonValue mail = received(1);
    EXPECT_EQ(mail["used_starttls"], true);
    EXPECT_EQ(mail["is_ascii"], true);
    EXPECT_EQ(mail["defects"], QJsonArray());
    EXPECT_EQ(mail["headers"]["subject"], u"إيصال التبرع رقم 2026-000001 من صندوق الزيتون الخيري للصدقات"_qs);
    EXPECT_EQ(mail["headers"]["to"], u"آمنة صالح <amina@example.org>"_qs);
    EXPECT_EQ(mail["text"].toString().remove(u'\r').trimmed(), u"Dear آمنة صالح,\n.\n.Thanks"_qs);
    EXPECT_EQ(mail["attachments"], QJsonArray{"receipt-2026-000001.pdf"});
    EXPECT_TRUE(textOfPdf(folder.filePath("1.pdf")).contains("25.00 USD"));
    EXPECT_FALSE(textOfPdf(folder.filePath("1.pdf")).contains("DUPLICATE"));

    run(services().receipts.email("2026-000001"));
    ASSERT_TRUE(eventually([this] { return received(2)["attachments"].isArray(); }));
    EXPECT_TRUE(textOfPdf(folder.filePath("2.pdf")).contains("DUPLICATE"));
}

TEST_F(MailTest, ANameNeverBecomesAHeaderOrARecipient)
{
    startServer();
    EXPECT_THAT(
        fieldsOf(errorFrom(services().donations.give({{"Amina", "amina@example.org\r\nBcc: other@example.org"}, "5"}))),
        ElementsAre(u"donor.email"));
    run(services().donations.give({{"A\" <other@example.org>, B", "amina@example.org"}, "5"}));
    ASSERT_TRUE(eventually([this] { return received(1)["recipients"].isArray(); }));
    EXPECT_EQ(received(1)["recipients"], QJsonArray{"amina@example.org"});
    // No form takes a line break, so it is put into the book from outside.
    std::ignore =
        rowsOf("UPDATE party SET name = 'A\" <other@example.org>,' || char(13, 10) || 'Bcc: other@example.org'");
    ASSERT_TRUE(eventually([this] { return rowsOf("SELECT status FROM notice") == QStringList{"sent"}; }));
    run(services().receipts.email("2026-000001"));
    ASSERT_TRUE(eventually([this] { return rowsOf("SELECT status FROM notice ORDER BY id").last() == "failed"; }));
    EXPECT_THAT(rowsOf("SELECT problem FROM notice ORDER BY id").last(), mentions("line break"));
    EXPECT_TRUE(received(2).isNull());
}

TEST_F(MailTest, OnlyTheServersOwnCodeSaysWhetherToTryLater)
{
    startServer();
    for (const auto& [name, isTriedLater] : {std::pair{u"nobody"_qs, false}, {u"spam"_qs, false}, {u"full"_qs, true}}) {
        const NoticeRow notice = noticeOfGiftFrom({name, name + "@example.org"});
        EXPECT_EQ(notice.status, NoticeStatus::Failed) << name.toStdString();
        EXPECT_EQ(notice.retryAt.isValid(), isTriedLater) << notice.problem.toStdString();
    }
}

TEST_F(MailTest, ARetryKeepsItsMessageId)
{
    startServer();
    EXPECT_EQ(noticeOfGiftFrom({"Amina", "greylisted@example.org"}).status, NoticeStatus::Sent);
    EXPECT_TRUE(received(1)["headers"]["message-id"].isString());
    EXPECT_EQ(received(2)["headers"]["message-id"], received(1)["headers"]["message-id"]);
}

TEST_F(MailTest, AMessageThatMayHaveLeftIsUnknownAndNotSentAgain)
{
    startServer();
    const NoticeRow notice = noticeOfGiftFrom({"Amina", "silent@example.org"});
    EXPECT_EQ(notice.status, NoticeStatus::Unknown);
    EXPECT_FALSE(notice.retryAt.isValid());
    EXPECT_TRUE(received(2).isNull());
}

TEST_F(MailTest, NothingGoesInClearTextWhenTheServerOffersNoTls)
{
    startServer("none");
    EXPECT_EQ(errorFrom(services().providers.test("mail")).code(), "not-sent");
    EXPECT_TRUE(received(1).isNull());
}

TEST_F(MailTest, ACertificateMustBeTrustedAndOfThisServer)
{
    startServer("starttls", "DNS:other.example.org");
    EXPECT_TRUE(errorFrom(services().providers.test("mail")).message().contains("certificate"));
    setup.certificates.clear();
    startServer();
    EXPECT_TRUE(errorFrom(services().providers.test("mail")).message().contains("certificate"));
    EXPECT_TRUE(received(1).isNull());
}

TEST_F(MailTest, TheTestButtonWorksOverImplicitTlsAndTellsOfAWrongPassword)
{
    setup.security = "tls";
    startServer("tls");
    EXPECT_TRUE(run(services().providers.test("mail")).contains("gifts@example.org"));
    setup.secret = "wrong-password";
    run(services().providers.set(setup));
    const QString refusal = errorFrom(services().providers.test("mail")).message();
    EXPECT_TRUE(refusal.contains("user name and password")) << refusal.toStdString();
    EXPECT_TRUE(received(2).isNull());
}

} // namespace
} // namespace diwan
