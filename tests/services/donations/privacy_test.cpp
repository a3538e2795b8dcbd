#include "services/donations/donor_service.h"
#include "services/donations/recurring_service.h"
#include "services/donations/refund_service.h"
#include "services/notices/notice_service.h"
#include "tests/support/book_fixture.h"

#include <QDir>
#include <QUuid>

namespace diwan {
namespace {

const Person zubaida{"Zubaida Qahtani", "zq@example.org", "+447700900123"};

class PrivacyTest : public BookTest {
protected:
    QString give(const Person& donor, const QString& method = "cash")
    {
        return run(services().donations.give(
                       {.donor = donor, .amount = "10", .method = method, .key = QUuid::createUuid().toString()}))
            .number;
    }
    QStringList views()
    {
        return rowsOf("SELECT arguments FROM audit_entry WHERE operation = 'privacy.view' ORDER BY id");
    }
};

TEST_F(PrivacyTest, ErasingLeavesNoByteOfADonorInAnyFileOfTheBookAndKeepsTheirGifts)
{
    mailer.beforeSending = [] { throw Error::failed("bounced", "No mailbox <zq@example.org>."); };
    const QString receipt = give(zubaida, "card");
    give({"Z. Qahtani", "zq@example.org"});
    give({"Omar Stays"});
    run(services().refunds.refund({.donation = receipt, .amount = "1", .reason = "Too much"}));
    run(services().donationImports.import({{writeFile(
        "gifts.txt", "donor,email,phone,amount,date\nZubaida Qahtani,zq@example.org,+447700900123,7,2026-06-01\n")}}));
    run(services().donors.merge({2}, {1}));
    run(services().donors.change({1}, [](Contact& donor) { donor.person.name = "Zubaida al-Qahtani"; }));
    reopen();

    EXPECT_EQ(run(services().donors.erase({2})).donor.gifts, 3);
    EXPECT_EQ(donated(), "36.00 USD");
    EXPECT_EQ(run(services().donors.search({}, {})).total, 1);
    EXPECT_EQ(run(services().notices.retry()).tried, 0);
    EXPECT_EQ(errorFrom(services().donors.change({1}, [](Contact&) {})).code(), "erased");
    institution.reset();
    for (const QFileInfo& each : QDir(folder.path()).entryInfoList({"test.diwan*"}, QDir::Files)) {
        QFile file(each.filePath());
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        const QByteArray bytes = file.readAll().toLower();
        for (const char* detail : {"zubaida", "qahtani", "zq@example", "7700900123"})
            EXPECT_FALSE(bytes.contains(detail)) << detail << " in " << each.fileName().toStdString();
        EXPECT_EQ(bytes.contains("omar stays"), each.filePath() == path);
    }
    reopen();
}

TEST_F(PrivacyTest, SomeoneWhoGivesAgainAfterBeingErasedIsANewDonor)
{
    give(zubaida);
    run(services().donors.erase({1}));
    give(zubaida, "transfer");
    EXPECT_EQ(run(services().donors.search("Zubaida", {})).rows.at(0).gifts, 1);
}

TEST_F(PrivacyTest, ErasingNamesTheOtherDonorsWhoMayBeTheSamePerson)
{
    give(zubaida);
    give({"Omar"});
    give({"Mrs Q", "ZQ@example.org"});
    give({"Qahtani, Zubaida"});
    EXPECT_THAT(run(services().donors.erase({1})).inWords(), mentions("not erased: 3, 4."));
}

TEST_F(PrivacyTest, ARunningRecurringGiftMustBeCancelledFirst)
{
    const RecurringGift gift =
        run(services().recurring.add({.donor = zubaida, .amount = "5", .card = "ok", .firstDue = "2026-07-01"}));
    EXPECT_THAT(errorFrom(services().donors.erase(gift.donor)).summary(), mentions("Recurring gift 1"));
    run(services().recurring.cancel(gift.id));
    EXPECT_TRUE(run(services().donors.erase(gift.donor)).donor.contact.person.isUnknown());
}

TEST_F(PrivacyTest, AViewIsAuditedOnceInAQuarterOfAnHourAndNeverWithWhatWasSearchedFor)
{
    run(services().donors.search({}, {}));
    give(zubaida);
    run(services().donationRegister.list({}, {.limit = 0}));
    EXPECT_THAT(views(), IsEmpty());

    run(services().donors.search("Zubaida", {}));
    run(services().donors.search({}, {}));
    run(services().donors.show({1}));
    run(services().donationRegister.list({}, {}));
    clock.advance(std::chrono::minutes(15));
    run(services().donors.search({}, {}));
    EXPECT_EQ(views(), (QStringList{R"({"of":"donors.list"})", R"({"donor":1,"of":"donors.show"})",
                                    R"({"of":"donations.list"})", R"({"of":"donors.list"})"}));
}

} // namespace
} // namespace diwan
