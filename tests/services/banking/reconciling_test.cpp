#include "services/donations/donor_service.h"
#include "services/funds/fund_service.h"
#include "services/ledger/period_service.h"
#include "tests/services/banking/bank_fixture.h"

#include <random>

namespace diwan {
namespace {

class ReconcilingTest : public BankFixture {
protected:
    QString transfer(const QString& donor, const QString& amount, const QString& date)
    {
        return run(services().donations.give({.donor = {donor}, .amount = amount, .method = "transfer", .date = date}))
            .number;
    }

    /// For each entry, the ground of its suggestion and the day of the item, or "none".
    std::vector<std::string> suggested()
    {
        std::vector<std::string> lines;
        for (const ListedBankEntry& listed : listedEntries()) {
            const auto& found = listed.suggestion;
            lines.push_back(found ? (codeOf(found->ground) + found->item.date.toString(" M-d")).toStdString() : "none");
        }
        return lines;
    }
    Confirmed confirmAll() { return run(services().reconciliation.confirm(run(services().bank.suggestions()))); }
    QList<EntryId> openItems()
    {
        QList<EntryId> ids;
        for (const BookItem& item : run(services().bank.openItems({}, {})).rows)
            ids += item.id;
        return ids;
    }

    /// The lines that are not zero, which must come to the difference.
    std::vector<std::string> explained(const QString& date = {})
    {
        const BankReport report = run(services().bank.report({}, date));
        Money rest = report.difference();
        std::vector<std::string> lines;
        for (const BankReport::Line& line : report.lines) {
            rest = rest - line.amount;
            if (!line.amount.isZero())
                lines.push_back((codeOf(line.cause) + u' ' + line.amount.toString()).toStdString());
        }
        EXPECT_EQ(rest.toString(), "0.00");
        return lines;
    }
};

TEST_F(ReconcilingTest, AReferenceComesBeforeANameAndANameBeforeAnAmount)
{
    const QString receipt = transfer("Amina Yusuf", "50", "2026-02-01");
    transfer("Omar Farouk", "50", "2026-03-01");
    transfer("Sana Malik", "50", "2026-03-03");
    transfer("Bilal Noor", "75", "2026-03-04");
    importEntries("2026-03-02,50,Omar Farouk,For " + QString(receipt).replace(u'-', u'/')
                  + "\n2026-03-03,50,FAROUK OMAR MR,\n2026-03-05,75,,Deposit\n2026-03-05,50.01,Sana Malik,\n");
    EXPECT_THAT(suggested(), ElementsAre("reference 2-1", "name 3-1", "amount-and-date 3-4", "none"));
    EXPECT_THAT(listedEntries()[0].suggestion->reason, mentions(receipt.toStdString()));
    EXPECT_THAT(listedEntries()[1].suggestion->reason, AllOf(mentions("Omar Farouk"), mentions("2 days apart")));
}

TEST_F(ReconcilingTest, NothingIsSuggestedOnAnAmountThatFitsTwoOrANameTooFarOff)
{
    transfer("Amina Yusuf", "50", "2026-03-01");
    transfer("Omar Farouk", "50", "2026-03-02");
    transfer("Sana Malik", "75", "2026-02-01");
    importEntries("2026-03-02,50,,Deposit\n2026-03-02,75,Sana Malik,\n");
    EXPECT_THAT(suggested(), ElementsAre("none", "none"));
    EXPECT_EQ(listedEntries()[0].alike, 2);
    EXPECT_EQ(listedEntries()[1].alike, 0);
}

TEST_F(ReconcilingTest, AShortNumberIsNoReferenceIfItIsAnAmountAYearOrFarOff)
{
    run(services().donationImports.import({{writeFile(
        "gifts.csv",
        "date,amount,reference\n2026-03-10,100,100\n2026-03-10,75,2026\n2026-01-10,30,4711\n2026-03-10,40,4712\n")}}));
    importEntries(
        "2026-03-20,100,,USD 100.00\n2026-03-20,75,,Ramadan 2026\n2026-03-20,30,,4711\n2026-03-20,40,,4712\n");
    EXPECT_THAT(suggested(), ElementsAre("none", "none", "none", "reference 3-10"));
}

TEST_F(ReconcilingTest, AnInstalmentIsFoundByItsContractAndMoneyGoingOutByItsPayee)
{
    sell();
    record(payment("1100", "transfer", {}, "2026-02-01"));
    record(payment("1100", "transfer", {}, "2026-03-01"));
    transfer("Amina", "900", "2026-01-05");
    run(services().funds.move({.fund = "sadaqah",
                               .amount = "300",
                               .method = "transfer",
                               .date = "2026-03-04",
                               .payee = "Green Grocer",
                               .note = "Rice"}));
    importEntries("2026-03-02,1100,,Instalment M-1\n2026-03-05,-300,GREEN GROCER LTD,\n");
    EXPECT_THAT(suggested(), ElementsAre("reference 3-1", "name 3-4"));
}

TEST_F(ReconcilingTest, AConfirmedMatchHoldsBothSidesUntilItIsTakenBack)
{
    transfer("Amina Yusuf", "50", "2026-03-01");
    importEntries("2026-03-02,50,Amina Yusuf,\n");
    const QList<Suggestion> shown = run(services().bank.suggestions());
    const QStringList before = balances();
    EXPECT_EQ(run(services().reconciliation.confirm(shown + shown)).matched, 1);
    EXPECT_EQ(run(services().reconciliation.confirm(shown)).overtaken, 1);
    EXPECT_THAT(openItems(), IsEmpty());
    EXPECT_THAT(explained(), IsEmpty());
    EXPECT_EQ(balances(), before);

    const MatchId match = listedEntries()[0].match->id;
    run(services().reconciliation.unmatch(match));
    EXPECT_EQ(errorFrom(services().reconciliation.unmatch(match)).code(), "unknown-match");
    EXPECT_THAT(suggested(), ElementsAre("name 3-1"));
}

TEST_F(ReconcilingTest, OneDepositIsMatchedToSeveralGiftsOnlyIfTheyComeToIt)
{
    transfer("Amina", "30", "2026-03-01");
    transfer("Omar", "20", "2026-03-01");
    importEntries("2026-03-02,50,,Deposit\n");
    const QList<EntryId> gifts = openItems();
    const BankEntryId deposit = listedEntries()[0].entry.id;
    EXPECT_THAT(errorFrom(services().reconciliation.match({{deposit}, {gifts[0], gifts[0]}})).message(),
                mentions("20.00 USD"));
    run(services().reconciliation.match({{deposit}, gifts}));
    EXPECT_EQ(errorFrom(services().reconciliation.match({{deposit}, gifts})).code(), "already-matched");
    EXPECT_EQ(listedEntries()[0].match->items.size(), 2);
}

TEST_F(ReconcilingTest, ACreditBecomesOneDonationEvenIfTwoOperatorsBookItAtOnce)
{
    importEntries("2026-03-02,50,Amina Yusuf,\n2026-03-02,-5,,Fee\n");
    const auto booking = [this](qint64 entry) {
        return services().reconciliation.bookAsDonation({entry}, {"Amina Yusuf"}, "zakat");
    };
    auto first = start(booking(1));
    auto second = start(booking(1));
    EXPECT_EQ(errorOf([&] { first.take(), second.take(); }).code(), "already-matched");
    EXPECT_EQ(errorFrom(booking(2)).code(), "not-a-credit");
    EXPECT_THAT(rowsOf("SELECT amount, date, method, fund FROM donation"),
                ElementsAre(u"5000|2026-03-02|transfer|zakat"_qs));
    EXPECT_THAT(explained(), ElementsAre("open-debits -5.00"));
}

TEST_F(ReconcilingTest, ACreditOfAClosedPeriodIsBookedInTheOpenOne)
{
    importEntries("2026-03-02,50,Amina Yusuf,\n");
    run(services().periods.close("2026-03-31"));
    EXPECT_EQ(run(services().reconciliation.bookAsDonation({1}, {"Anonymous"}, {})).date, QDate(2026, 4, 1));
    EXPECT_THAT(explained(), ElementsAre("timing 50.00"));
    EXPECT_THAT(explained("2026-04-01"), IsEmpty());
}

TEST_F(ReconcilingTest, ACreditBecomesAnInstalmentOfTheContractThatItQuotesOrNothingChanges)
{
    sell();
    importStatement("date,amount,currency,description\n2026-02-01,1100,USD,Van m-1.\n2026-02-02,1100,MYR,M-1\n");
    EXPECT_EQ(listedEntries()[0].contract, "M-1");
    const Money owed = today().wholeDebt();
    EXPECT_EQ(errorFrom(services().reconciliation.bookAsInstalment({1}, "M-2")).kind(), Error::Kind::Refused);
    EXPECT_THAT(errorFrom(services().reconciliation.bookAsInstalment({2}, "M-1")).message(), mentions("USD"));
    EXPECT_EQ(today().wholeDebt(), owed);
    run(services().reconciliation.bookAsInstalment({1}, "M-1"));
    EXPECT_EQ((owed - today().wholeDebt()).toString(), "1100.00");
    EXPECT_EQ(listedEntries()[0].match->ground, MatchGround::Booked);
}

TEST_F(ReconcilingTest, TheReportNamesEachCauseOfTheDifference)
{
    transfer("Before", "400", "2026-02-01");
    transfer("Amina Yusuf", "50", "2026-03-02");
    transfer("Omar Farouk", "20", "2026-03-03");
    run(services().donations.give({.donor = {"In cash"}, .amount = "9", .date = "2026-03-03"}));
    importStatement(mt940("C260301USD1000,",
                          ":61:260302C50,NTRFNONREF\n:86:AMINA YUSUF\n:61:260303C7,NTRFX\n:61:260304D2,NCHGX\n",
                          "C260304USD1056,"));
    EXPECT_EQ(confirmAll().matched, 1);
    const BankReport report = run(services().bank.report({}, {}));
    EXPECT_EQ(report.bank.toString(), "1056.00");
    EXPECT_EQ(report.book.toString(), "470.00");
    EXPECT_THAT(explained(), ElementsAre("opening 600.00", "gaps 1.00", "open-credits 7.00", "open-debits -2.00",
                                         "open-receipts -20.00"));
    EXPECT_EQ(errorFrom(services().bank.report("EUR", {})).code(), "no-statements");
}

TEST_F(ReconcilingTest, OnAnyDayOfARandomMonthTheCausesComeToTheDifference)
{
    std::seed_seq seed{10};
    std::mt19937 random(seed);
    QString gifts = "donor,amount,date,method\n";
    QString atBank;
    for (int index = 0; index < 60; ++index) {
        const QDate day = QDate(2026, 3, 1).addDays(qint64(random() % 20));
        const QString amount = QString::number(1 + (random() % 8));
        const QString name = QString("Donor%1").arg(random() % 10);
        if (random() % 4 != 0)
            gifts += QStringList{name, amount, day.toString(Qt::ISODate), "transfer\n"}.join(u',');
        const QString booked = day.addDays(qint64(random() % 6) - 2).toString(Qt::ISODate);
        atBank += QStringList{booked, random() % 5 == 0 ? u'-' + amount : amount, name, "\n"}.join(u',');
    }
    run(services().donationImports.import({{writeFile("gifts.csv", gifts)}}));
    importEntries(atBank);
    const Confirmed done = confirmAll();
    EXPECT_GT(done.matched, 20);
    EXPECT_EQ(done.overtaken, 0);
    for (QDate day(2026, 2, 26); day < QDate(2026, 3, 26); day = day.addDays(1))
        explained(day.toString(Qt::ISODate));
}

TEST_F(ReconcilingTest, ErasingADonorErasesWhatTheBankSaidOfThem)
{
    importEntries("2026-03-02,50,Amina Yusuf,From Amina\n2026-03-02,60,Omar,\n");
    run(services().reconciliation.bookAsDonation({1}, {"Amina Yusuf"}, {}));
    run(services().donors.erase({rowsOf("SELECT donor_id FROM donation").at(0).toLongLong()}));
    EXPECT_THAT(entries(), ElementsAre("2026-03-02 50.00 USD", "2026-03-02 60.00 USD Omar"));
    EXPECT_EQ(importEntries("2026-03-02,50,Amina Yusuf,From Amina\n").duplicates, 1);
    EXPECT_THAT(rowsOf("SELECT id FROM audit_entry WHERE arguments LIKE '%Amina%'"), IsEmpty());
}

} // namespace
} // namespace diwan
