#include "services/donations/batch_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donor_service.h"
#include "services/notices/notice_service.h"
#include "tests/services/donations/desk_fixture.h"

namespace diwan {
namespace {

class DonorTest : public DonationDeskTest {
protected:
    PartyId giveAs(const Person& donor, const QString& amount = "10")
    {
        return run(services().donationRegister.list({receiptFor({donor, amount})}, {})).rows.first().donorId;
    }

    QStringList found(const QString& text)
    {
        QStringList names;
        for (const Donor& donor : run(services().donors.search(text, {})).rows)
            names += donor.contact.person.name;
        return names;
    }
};

TEST_F(DonorTest, SearchIgnoresCaseMarksAndTheOrderOfWordsInAnyScript)
{
    for (const QString& name : QStringList{u"أَحْمَد بن عليّ"_qs, u"İsmail Çelik"_qs, u"Юсуф Каримов"_qs, "100% Halal Ltd"})
        giveAs({name});
    giveAs({"Amina Salih", "Amina@Example.org", "+44 7700 900123"});
    EXPECT_THAT(found(u"علي احمد"_qs), ElementsAre(u"أَحْمَد بن عليّ"));
    EXPECT_THAT(found("celik ismail"), ElementsAre(u"İsmail Çelik"));
    EXPECT_THAT(found(u"КАРИМ"_qs), ElementsAre(u"Юсуф Каримов"));
    EXPECT_THAT(found("amina@example"), ElementsAre(u"Amina Salih"));
    EXPECT_THAT(found("900123"), ElementsAre(u"Amina Salih"));
    EXPECT_THAT(found("100%"), ElementsAre(u"100% Halal Ltd"));
    EXPECT_FALSE(giveAs({"Anonymous"}));
    EXPECT_EQ(found({}).size(), 5);
}

TEST_F(DonorTest, NothingIsSentOnAChannelThatTheDonorDoesNotAccept)
{
    const Person amina{"Amina", "amina@example.org", "+447700900123"};
    const PartyId id = giveAs(amina);
    ASSERT_TRUE(noticesHaveEnded());
    run(services().donors.change(id, [](Contact& donor) { donor.acceptsEmail = false; }));
    giveAs(amina);
    ASSERT_TRUE(noticesHaveEnded());
    EXPECT_EQ(mailer.sent.events().size(), 1U);
    EXPECT_EQ(sms.sent.events().size(), 2U);
    giveAs({"A. Salih", "AMINA@example.org"});
    EXPECT_EQ(rowsOf("SELECT status FROM notice ORDER BY id").last(), "withheld");
}

TEST_F(DonorTest, ANamesakeIsNotTakenForADonorWhoHasSinceGivenAnAddress)
{
    const PartyId first = giveAs({"Muhammad Ali"});
    run(services().donors.change(first, [](Contact& donor) { donor.person.email = "ali@example.org"; }));
    EXPECT_NE(giveAs({"Muhammad Ali"}), first);
    EXPECT_THAT(rowsOf("SELECT id FROM notice"), IsEmpty());
    EXPECT_EQ(giveAs({"Muhammad Ali", "ali@example.org"}), first);
}

TEST_F(DonorTest, AnImportByCardChargesOnlyWhatIsStillOwed)
{
    run(services().funds.change("fitr", [](FundRequest& fund) { fund.isClosed = true; }));
    const QString file = writeFile(
        "owed.csv", "donor,amount,status,test "
                    "mode,fund\nA,1,Paid,,\nB,2,Pledged,,\nC,4,,,\nD,8,,yes,\nE,16,Refunded,,\nF,32,,,fitr\n");
    const ImportReport report =
        run(services().donationImports.import({.file = {.path = file, .skipsBadRows = true}, .chargesCards = true}));
    EXPECT_EQ(report.skipped, 3);
    EXPECT_EQ(report.rejected, 1);
    EXPECT_EQ(textOf(gateway.taken()), "6.00 USD");
}

TEST_F(DonorTest, AMergeJoinsGiftsKeepsTheStricterConsentAndIsAudited)
{
    const Person initialled{"A. Salih", "AMINA@example.org", "+447700900123"};
    const PartyId kept = giveAs({"Amina Salih", "amina@example.org"}, "10");
    const PartyId merged = giveAs(initialled, "5");
    run(services().donors.change(merged, [](Contact& donor) { donor.acceptsEmail = false; }));
    const QList<LikelyDuplicate> pairs = run(services().donors.duplicates());
    ASSERT_EQ(pairs.size(), 1);
    EXPECT_EQ(pairs.first().likeness, Likeness::Email);

    const Donor one = run(services().donors.merge(merged, kept));
    EXPECT_EQ(textOf(one.totals), "15.00 USD");
    EXPECT_EQ(one.contact.person.phone, "+447700900123");
    EXPECT_FALSE(one.contact.acceptsEmail);
    EXPECT_EQ(giveAs(initialled), kept);
    EXPECT_THAT(found({}), ElementsAre(u"Amina Salih"));
    EXPECT_EQ(run(services().donationRegister.totals({.donor = kept})).count, 3);
    EXPECT_THAT(rowsOf("SELECT outcome FROM audit_entry WHERE operation = 'donors.merge'"), ElementsAre(u"success"));
    std::ignore = errorFrom(services().donors.merge(kept, merged));
}

TEST_F(DonorTest, NamesakesWithOtherAddressesAndThoseKeptApartAreNotSuggested)
{
    giveAs({"Omar Farouk", "omar@example.org"});
    giveAs({"Omar Farouk", "farouk@example.org"});
    const PartyId mother = giveAs({"Huda Aziz", {}, "+447700900456"});
    const PartyId son = giveAs({"Bilal Aziz", {}, "07700 900456"});
    EXPECT_EQ(run(services().donors.duplicates()).size(), 1);
    run(services().donors.keepApart(son, mother));
    EXPECT_THAT(run(services().donors.duplicates()), IsEmpty());
}

TEST_F(DonorTest, AnImportOfPastGiftsSendsReceiptsOnlyIfAsked)
{
    run(services().donationImports.import({{writeFile("old.csv", "donor,email,amount\nAmina,amina@example.org,5\n")}}));
    EXPECT_THAT(rowsOf("SELECT id FROM notice"), IsEmpty());
    run(services().donationImports.import(
        {.file = {writeFile("new.csv", "donor,email,amount\nOmar,omar@example.org,6\n")}, .sendsReceipts = true}));
    run(services().notices.sendWaiting());
    EXPECT_THAT(mailer.sent.events(), ElementsAre(testing::StartsWith("omar@example.org")));
}

using BatchTest = DonationDeskTest;

TEST_F(BatchTest, ATrayIsRecordedWholeAndOnce)
{
    const BatchRequest tray{.count = "3",
                            .total = "75.50",
                            .key = "friday",
                            .lines = {{{"Amina"}, "50", "zakat", "000123"}, {{}, "20"}, {{"Omar"}, "5.50"}}};
    for (int time = 0; time < 2; ++time)
        EXPECT_THAT(run(services().batches.record(tray)).receipts,
                    ElementsAre(u"2026-000001", u"2026-000002", u"2026-000003"));
    EXPECT_EQ(donated(), "75.50 USD");
    EXPECT_THAT(rowsOf("SELECT method FROM donation ORDER BY id"), ElementsAre(u"cheque", u"cash", u"cash"));
}

TEST_F(BatchTest, ATrayThatDoesNotAgreeRecordsNothingAndNamesEveryFault)
{
    const Error off =
        errorFrom(services().batches.record({.count = "3", .total = "70", .lines = {{{}, "50"}, {{}, "25"}}}));
    EXPECT_THAT(fieldsOf(off), ElementsAre(u"count", u"total"));
    EXPECT_TRUE(off.message().contains("5.00 more"));
    const BatchLine cheque{{"Amina"}, "5", {}, "77"};
    EXPECT_THAT(fieldsOf(errorFrom(services().batches.record(
                    {.count = "3", .total = "15", .lines = {{{}, "five", "nowhere"}, cheque, cheque}}))),
                ElementsAre(u"gift.1.amount", u"gift.1.fund", u"gift.3.cheque"));
    EXPECT_EQ(donated(), "");
}

} // namespace
} // namespace diwan
