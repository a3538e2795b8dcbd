#include "services/bookkeeping/ledger_tables.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

TableCell debitCell(const Money& amount)
{
    return amount.isPositive() ? TableCell(amount) : TableCell();
}

TableCell creditCell(const Money& amount)
{
    return debitCell(-amount);
}

} // namespace

QList<TableHeading> journalHeadings()
{
    return {
        {Text::tr("Entry"), 9},    {Text::tr("Date"), 12},          {Text::tr("Source")}, {Text::tr("Description"), 48},
        {Text::tr("Account"), 34}, {Text::tr("Account title"), 28}, {Text::tr("Fund")},   {Text::tr("Debit"), 18},
        {Text::tr("Credit"), 18},  {Text::tr("Currency"), 10}};
}

void addJournalRows(TableWriter& table, const ListedEntry& entry)
{
    for (const ListedLine& line : entry.lines) {
        table.add({entry.id.value, entry.date, entry.sourceTitle, entry.record.words, line.account, line.accountTitle,
                   line.fund, debitCell(line.amount), creditCell(line.amount), line.amount.currency().code()});
    }
}

QList<TableHeading> trialBalanceHeadings()
{
    return {{Text::tr("Date"), 12},  {Text::tr("Account"), 34}, {Text::tr("Account title"), 34}, {Text::tr("Kind")},
            {Text::tr("Debit"), 18}, {Text::tr("Credit"), 18},  {Text::tr("Currency"), 10}};
}

void addTrialBalanceRows(TableWriter& table, const LedgerBalances& balances)
{
    for (const Currency currency : balances.currencies()) {
        for (const AccountBalance& each : balances.accountsIn(currency)) {
            table.add({balances.date, each.account, each.title, titleOf(LedgerAccount{each.account}.kind()),
                       debitCell(each.balance), creditCell(each.balance), currency.code()});
        }
    }
}

QList<TableHeading> statementHeadings(const LedgerStatement& statement)
{
    return {{Text::tr("Entry"), 9},
            {Text::tr("Date"), 12},
            {Text::tr("Description"), 48},
            {Text::tr("Account"), 34},
            {Text::tr("Fund")},
            {debitsCaption(statement.isOfFund), 18},
            {creditsCaption(statement.isOfFund), 18},
            {Text::tr("Balance"), 18},
            {Text::tr("Currency"), 10}};
}

void addOpeningRow(TableWriter& table, const LedgerStatement& statement)
{
    table.add({{},
               statement.dates.from,
               Text::tr("Opening balance"),
               {},
               {},
               {},
               {},
               statement.opening,
               statement.opening.currency().code()});
}

void addStatementRow(TableWriter& table, const StatementLine& line)
{
    const Money& amount = line.line.amount;
    table.add({line.entry.value, line.date, line.record.words, line.line.account, line.line.fund, debitCell(amount),
               creditCell(amount), line.balance.value(), amount.currency().code()});
}

} // namespace diwan
