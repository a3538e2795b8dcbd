#include "models/calendar/dates.h"
#include "services/zakat/account_records.h"
#include "tests/services/zakat/zakat_fixture.h"

#include <QRandomGenerator>

namespace diwan {
namespace {

class ZakatRunProperty : public ZakatTest, public testing::WithParamInterface<int> {
protected:
    void SetUp() override
    {
        const QDate first(2023, 6, 1);
        const QStringList currencies{"USD", "USD", "KWD", "JPY"};
        for (int account = 0; account < 40; ++account) {
            const QString& currency = currencies[random.bounded(4)];
            const int holder = random.bounded(20);
            for (int day = random.bounded(500); day < 1'100; day += random.bounded(1, 600)) {
                rows += QString("A-%1,Holder %2,H%2,%3,%4,%5")
                            .arg(QString::number(account), QString::number(holder), currency,
                                 QString::number(random.bounded(-1, 14) * 1'000), isoText(first.addDays(day)));
            }
        }
        for (int day = 0; day < 1'110; day += 7) {
            for (const QString& currency : currencies.mid(1))
                prices += isoText(first.addDays(day)) + u',' + currency + u','
                          + QString::number(random.bounded(85, 100)) + u'\n';
        }
    }

    /// In a book of its own, from the rows in a new order.
    void fillNewBook(int accountsInChunk, int threads)
    {
        path = folder.filePath(QString("chunks-of-%1.diwan").arg(accountsInChunk));
        Institution::createBook(path, {"Olive Trust", "USD", true}, clock);
        settings.accountsInChunk = accountsInChunk;
        settings.executors["cpu"].threads = {threads, threads};
        reopen();
        std::shuffle(rows.begin(), rows.end(), random);
        importAccounts(rows.join(u'\n'));
        run(services().prices.import({{writeFile("gold.csv", "date,currency,price\n" + prices)}, "gold", "gram"}));
        const int rules = GetParam();
        run(services().zakatPolicies.save({"standard",
                                           {{{"hawl", codeOf(HawlRule(rules % 3))},
                                             {"balance", codeOf(BalanceRule((rules + (rules / 3)) % 3))},
                                             {"currencies", codeOf(CurrencyRule(rules / 3))}}}}));
        approved("2025-03-01");
    }

    static QString lineOf(const QString& holder, const Assessment& result)
    {
        return QStringList{holder,
                           isoText(result.date),
                           codeOf(result.verdict),
                           result.base.toStringWithCode(),
                           result.due.toString(),
                           QString::number(result.concerns.bits)}
            .join(u' ');
    }

    QStringList resultsOfARun()
    {
        QStringList lines;
        for (const ListedResult& row : run(services().runs.results(draft().id, {}, {.limit = 1'000})).page.rows)
            lines += lineOf(holderReference(row.identity), row.assessment);
        lines.sort();
        return lines;
    }

    QStringList resultsOfEachAlone()
    {
        QStringList lines;
        for (const ListedAccount& account : run(services().accounts.list({}, {})).rows) {
            const HolderWorking working = run(services().assessments.assess(account.number, {})).working;
            for (const WorkedResult& result : working.results) {
                if (result.assessment.verdict != Verdict::Waiting)
                    lines += lineOf(working.holderReference, result.assessment);
            }
        }
        lines.removeDuplicates();
        lines.sort();
        return lines;
    }

    QRandomGenerator random{quint32(1447 + GetParam())};
    QStringList rows;
    QString prices;
};

TEST_P(ZakatRunProperty, ChunksThreadsAndRowOrderChangeNothingAndEachHolderAloneGivesTheSame)
{
    fillNewBook(5'000, 1);
    const QStringList whole = resultsOfARun();
    EXPECT_THAT(whole, Contains(mentions("liable")));
    EXPECT_EQ(resultsOfEachAlone(), whole);
    fillNewBook(1 + GetParam(), 4);
    EXPECT_EQ(resultsOfARun(), whole);
}

INSTANTIATE_TEST_SUITE_P(UnderEachRule, ZakatRunProperty, testing::Range(0, 6));

} // namespace
} // namespace diwan
