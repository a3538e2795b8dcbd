#include "tests/app/cli/program_fixture.h"

namespace diwan {
namespace {

using LedgerCommands = ProgramTest;

TEST_F(LedgerCommands, AnEntryIsPostedReadReversedAndExported)
{
    cli("donations add --donor Amina --amount 50 --fund zakat --date 2026-05-01");
    EXPECT_EQ(json("ledger add-account Rent --kind expense")["account"], "expenses:rent");
    EXPECT_THAT(cli("ledger accounts").output, mentions("expenses:rent"));
    EXPECT_EQ(json("ledger post --memo Banked --date 2026-05-02 --debit assets:bank@zakat=50 --debit Rent=3 "
                   "--credit assets:cash@zakat=50 --credit Bank=3")["lines"][3]["amount"],
              "-3.00");
    EXPECT_THAT(cli("ledger post --memo M --debit Rent --credit Bank=3").errors, mentions("ACCOUNT=AMOUNT"));
    EXPECT_EQ(json("ledger balances --date 2026-05-01")["accounts"].toArray().size(), 2);
    EXPECT_EQ(json("ledger journal --search amina")["entries"][0]["source"], "donation");
    EXPECT_EQ(json("ledger statement --account assets:bank")["closing"], "47.00");
    EXPECT_EQ(json("ledger statement --fund zakat")["lines"][0]["balance"], "50.00");

    EXPECT_EQ(json("period close 2026-05-31")["entries"], 0);
    EXPECT_EQ(json("period list")["periods"][0]["to"], "2026-05-31");
    EXPECT_EQ(cli("donations add --donor Amina --amount 1 --date 2026-05-31").status, 1);
    EXPECT_EQ(json("ledger reverse 2 --reason Wrong")["date"], "2026-06-01");
    const QJsonValue entry = json("ledger entry 2");
    EXPECT_EQ(entry["reversed_by"], 3);
    EXPECT_EQ(entry["trace"], json("audit list --operation ledger.post --outcome success")["entries"][0]["trace"]);

    const QString file = folder.filePath("out");
    EXPECT_EQ(json("ledger export --format hledger", {file})["count"], 3);
    EXPECT_EQ(json("ledger export --format xlsx --report statement --fund zakat", {file})["count"], 1);
    EXPECT_THAT(cli("ledger export --format csv --report trial-balance --fund zakat", {file}).errors,
                mentions("does not apply"));
    EXPECT_THAT(cli("ledger export", {file}).errors, mentions("hledger, csv"));
}

} // namespace
} // namespace diwan
