#include "models/calendar/dates.h"
#include "services/contracts/contract_import_service.h"
#include "services/contracts/day_close_service.h"
#include "services/contracts/portfolio_service.h"
#include "tests/services/contracts/contract_fixture.h"
#include "tests/support/contract_lives.h"

namespace diwan {
namespace {

class PortfolioTest : public ContractFixture {
protected:
    qint64 close(const QString& day = {}) { return run(services().dayClose.close(day)).entries; }
    Task<ImportReport> import(const QString& rows, const QString& date = "2026-06-01")
    {
        const QString header =
            "Contract No,Customer,Supplier,Asset,Cost,Profit,Tenor,Start Date,Paid,Balance,Recognition\n";
        return services().contractImports.import({writeFile("contracts.csv", header + rows)}, date);
    }
    static QString row(const QString& number, const QString& paid, const QString& balance = {})
    {
        return QString("%1,Omar,Gulf,Van,\"12,000.00\",1200,12,2026-01-01,%2,%3,Straight line\n")
            .arg(number, paid, balance);
    }
    QStringList numbersOf(const ContractFilter& filter)
    {
        QStringList numbers;
        for (const ContractView& view : run(services().portfolio.list(filter, {})).rows)
            numbers += view.contract.number;
        return numbers;
    }
};

TEST_F(PortfolioTest, ADayCloseCatchesUpByMonthAndDoesNothingTheSecondTime)
{
    sell();
    EXPECT_EQ(run(services().portfolio.summary()).daysToClose, 164);
    EXPECT_EQ(close("2026-03-01"), 3);
    EXPECT_EQ(close("2026-03-01"), 0);
    EXPECT_EQ(close("2026-02-10"), 0);
    EXPECT_THAT(balances(), Contains(u"income:murabaha:profit -200.00"_qs));
    EXPECT_THAT(errorFrom(services().dayClose.close("2026-06-16")).message(), mentions("future"));

    sell(oneYear("M-2"));
    const DayCloseResult again = run(services().dayClose.close("2026-03-01"));
    EXPECT_EQ(textOf(again.day.earned), "400.00 USD");
    EXPECT_EQ(again.day.ageing.first().bands.at(qsizetype(AgeBand::To30)).contracts, 2);
    EXPECT_EQ(run(services().dayClose.shares(4, {})).rows.first().contract, "M-2");
}

TEST_F(PortfolioTest, ADayCloseThatFailsPartWayGoesOnFromItsChunk)
{
    QString rows;
    for (int number = 1; number <= 501; ++number)
        rows += QString("N-%1,Omar,Gulf,Van,100,30,1,2026-06-01,0,,\n").arg(number);
    run(import(rows));
    tamper("UPDATE contract_event SET number = 2 WHERE contract_id = 501");
    EXPECT_EQ(errorFrom(services().dayClose.close("2026-06-11")).code(), "damaged");
    EXPECT_THAT(balances(), Contains(u"income:murabaha:profit -5000.00"_qs));
    tamper("UPDATE contract_event SET number = 1 WHERE contract_id = 501");
    const DayCloseResult resumed = run(services().dayClose.close("2026-06-11"));
    EXPECT_EQ(textOf(resumed.day.earned), "5010.00 USD");
    EXPECT_EQ(resumed.day.ageing.first().from(AgeBand::Current).contracts, 501);
}

TEST_F(PortfolioTest, AContractMovesInWithItsDebtAndItsUnearnedProfitAndNoCash)
{
    EXPECT_EQ(textOf(run(import(row("M-1", "4400", "8800"))).totals), "8800.00 USD");
    EXPECT_EQ(balances(), (QStringList{"assets:murabaha:receivable 8800.00", "equity:murabaha:moved-in -8100.00",
                                       "liabilities:murabaha:deferred-profit -700.00"}));
    EXPECT_EQ(today().daysLate, 14);
    record({EventKind::Settlement, "M-1"});
    EXPECT_THAT(balances(), Contains(u"income:murabaha:profit -700.00"_qs));
    const ImportReport again = run(import(row("M-1", "4400") + row("M-2", "0") + row("M-2", "0"), {}));
    EXPECT_EQ(std::pair(again.imported, again.duplicates), std::pair(qint64{1}, qint64{2}));
    EXPECT_THAT(again.warnings, Not(Contains(mentions("date"))));
    EXPECT_THAT(errorFrom(import(row("M-2", "0").replace("Straight line", "Effective"))).message(),
                mentions("other terms"));
}

TEST_F(PortfolioTest, EveryBadRowIsNamedByItsColumnAndNothingIsImported)
{
    sell();
    const Error error =
        errorFrom(import(row("M-1", "0") + row("M-2", "13200") + row("M-3", "100", "13000") + row("M-4", {})
                         + "M-5,Omar,Omar,Van,100,10,0,2026-01-01,0,,\n" + row("M-6", "0") + row("M-6", "1")));
    EXPECT_EQ(fieldsOf(error),
              (QStringList{"Contract No", "Paid", "Balance", "Paid", "Supplier", "Tenor", "Contract No"}));
    EXPECT_EQ(numbersOf({}), QStringList{"M-1"});
}

TEST_F(PortfolioTest, EachFigureIsTheSumOfTheContractsThatItOpens)
{
    // Up to date, and 45, 75 and 134 days late.
    run(import(row("A", "5500") + row("B", "3300") + row("C", "2200") + row("D", "0")));
    const PortfolioReport report = run(services().portfolio.reports()).first();
    EXPECT_EQ(report.ageing.from(atRisk30).outstanding.toString(), "34100.00");
    EXPECT_EQ(report.ageing.percentFrom(atRisk90).toString(), "31.6");
    EXPECT_EQ(report.arrears.toString(), "11000.00");
    EXPECT_EQ(report.deferredProfit.toString(), "2800.00");
    ASSERT_EQ(report.expected.size(), 7);
    EXPECT_EQ(report.expected.first().amount.toString(), "4400.00");
    EXPECT_EQ(numbersOf({.group = "at-risk-30"}), (QStringList{"B", "C", "D"}));
    EXPECT_EQ(numbersOf({.group = "at-risk-90"}), QStringList{"D"});
    for (const AgeBand band : valuesOf<AgeBand>())
        EXPECT_EQ(numbersOf({.band = codeOf(band)}).size(), report.ageing.bands.at(qsizetype(band)).contracts);
    EXPECT_EQ(numbersOf({.dueIn = "2027-01"}).size(), 4);
    EXPECT_THAT(numbersOf({.dueIn = "2027-02"}), IsEmpty());
    EXPECT_EQ((QList{bandOf(0), bandOf(30), bandOf(31), bandOf(90), bandOf(91)}),
              (QList{AgeBand::Current, AgeBand::To30, atRisk30, AgeBand::To90, atRisk90}));
}

EventRequest requestFor(const QString& number, const ContractEvent& event, bool isByCard)
{
    const bool isCustomers = EventFields::of(event.kind).tender == EventFields::Tender::FromCustomer;
    return {.kind = event.kind,
            .number = number,
            .date = isoText(event.date),
            .method = !event.method ? u"on-account"_qs
                                    : codeOf(isByCard && isCustomers ? PaymentMethod::Card : *event.method),
            .amount = event.amount.isZero() ? QString() : event.amount.toString(),
            .reason = "By chance",
            .rebate = event.rebate.toString(),
            .months = QString::number(event.months),
            .firstDue = isoText(event.firstDue),
            .payment = QString::number(event.refersTo)};
}

TEST_F(PortfolioTest, RandomLivesInThreeCurrenciesEqualTheirControlAccounts)
{
    RandomLives random(8);
    QDate day(2025, 1, 31);
    QList<Contract> lives;
    for (int number = 0; number < 18; ++number) {
        ContractRequest request = oneYear("R-" + QString::number(number));
        request.terms = random.terms(day);
        request.regime = codeOf(random.any<Regime>());
        request.lateChargeRate = "6";
        request.date = isoText(day);
        lives += run(contracts().create(request)).contract;
    }
    for (int round = 0; round < 24; ++round, day = day.addDays(random.below(20))) {
        for (Contract& contract : lives) {
            const ContractEvent event = random.event(contract, day);
            if (isAmong(event.kind, {EventKind::Promise, EventKind::MoveIn}))
                continue;
            try {
                contract = run(contracts().record(requestFor(contract.number, event, random.below(3) == 0))).contract;
            } catch (const Error& error) {
                ASSERT_EQ(error.kind(), Error::Kind::Refused) << error.what();
            }
        }
        if (random.below(3) == 0)
            close(isoText(day));
    }
    close();

    QMap<QString, Totals> expected;
    QSet<int> statuses;
    for (const Contract& contract : lives) {
        const Standing standing = today(contract.number);
        statuses << int(standing.status);
        expected[account::receivable].add(standing.outstanding);
        expected[account::deferredProfit].add(-standing.unearnedProfit);
        expected[account::customerCredit].add(-standing.credit);
        expected[account::charityPayable].add(-standing.givenToCharity);
    }
    expected["assets:card"] = gateway.taken();
    ASSERT_EQ(expected[account::receivable].amounts().size(), 3);
    EXPECT_GE(statuses.size(), 3);
    for (const auto& [name, sums] : expected.asKeyValueRange()) {
        for (const Money& sum : sums.amounts()) {
            EXPECT_EQ(
                rowsOf(QString(
                           "SELECT COALESCE(SUM(amount), 0) FROM journal_line WHERE account = '%1' AND currency = '%2'")
                           .arg(name, sum.currency().code())),
                QStringList{QString::number(sum.minorUnits())})
                << name.toStdString();
        }
    }
}

} // namespace
} // namespace diwan
