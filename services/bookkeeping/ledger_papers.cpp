#include "services/bookkeeping/ledger_papers.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

namespace {

QString periodInWords(const DateRange& dates)
{
    if (dates.from.isValid() && dates.to.isValid())
        return Text::tr("%1 to %2").arg(formatDate(dates.from), formatDate(dates.to));
    if (dates.from.isValid())
        return Text::tr("From %1").arg(formatDate(dates.from));
    return dates.to.isValid() ? Text::tr("Up to %1").arg(formatDate(dates.to)) : Text::tr("All dates");
}

void addBoldRow(Document& paper, const QStringList& cells)
{
    paper.totalRows += paper.rows.size();
    paper.rows += cells;
}

} // namespace

QString formatDebit(const Money& amount)
{
    return amount.isPositive() ? formatAmount(amount) : QString();
}

QString formatCredit(const Money& amount)
{
    return formatDebit(-amount);
}

QString formatBalance(const Money& balance, bool isOfFund)
{
    if (isOfFund || balance.isZero())
        return formatAmount(balance);
    return balance.isPositive() ? Text::tr("%1 Dr").arg(formatDebit(balance))
                                : Text::tr("%1 Cr").arg(formatCredit(balance));
}

Document trialBalancePaper(const LedgerBalances& balances)
{
    Document paper{.title = Text::tr("Trial balance"),
                   .reference = Text::tr("At the end of %1").arg(formatDate(balances.date)),
                   .headings = {Text::tr("Account"), Text::tr("Kind"), Text::tr("Currency"), Text::tr("Debit"),
                                Text::tr("Credit")},
                   .figureColumns = 2,
                   .columnPercents = {40, 11, 9, 20, 20}};
    if (!balances.isBalanced)
        paper.marks += Text::tr("The debits and credits are not equal. Check the book.");
    for (const Currency currency : balances.currencies()) {
        for (const AccountBalance& each : balances.accountsIn(currency)) {
            paper.rows += QStringList{each.title, titleOf(LedgerAccount{each.account}.kind()), currency.code(),
                                      formatDebit(each.balance), formatCredit(each.balance)};
        }
        addBoldRow(paper, {Text::tr("Total"),
                           {},
                           currency.code(),
                           formatAmount(balances.debits.in(currency)),
                           formatAmount(balances.credits.in(currency))});
    }
    if (paper.rows.isEmpty())
        paper.closing = Text::tr("Nothing had been posted.");
    return paper;
}

Document journalPaper(const JournalQuery::Valid& query, const Chart& chart, const QList<ListedEntry>& entries)
{
    Document paper{.title = Text::tr("Journal"),
                   .reference = periodInWords(query.dates),
                   .headings = {Text::tr("Entry"), Text::tr("Date"), Text::tr("Description and accounts"),
                                Text::tr("Debit"), Text::tr("Credit")},
                   .figureColumns = 2,
                   .columnPercents = {8, 12, 46, 17, 17}};
    const QString owner = query.fund == QString() ? Text::tr("None") : chart.fundTitle(query.fund.value_or(QString()));
    paper.facts = {{Text::tr("Only from"),
                    query.source.isEmpty() || entries.isEmpty() ? query.source : entries.first().sourceTitle},
                   {Text::tr("Only with the account"), chart.at(query.account).title},
                   {Text::tr("Only with the fund"), owner},
                   {Text::tr("Only matching"), query.text}};
    paper.facts.removeIf([](const Document::Fact& fact) { return fact.value.isEmpty(); });

    Totals debits;
    Totals credits;
    for (const ListedEntry& entry : entries) {
        addBoldRow(paper, {QString::number(entry.id.value), formatDate(entry.date), entry.record.words, {}, {}});
        for (const ListedLine& line : entry.lines) {
            const bool isDebit = line.amount.isPositive();
            const Money amount = isDebit ? line.amount : -line.amount;
            paper.rows += QStringList{{},
                                      {},
                                      line.titleWithFund(),
                                      isDebit ? formatMoney(amount) : QString(),
                                      isDebit ? QString() : formatMoney(amount)};
            (isDebit ? debits : credits).add(amount);
        }
    }
    for (const Money& total : debits.amounts())
        addBoldRow(paper, {{}, {}, Text::tr("Total"), formatMoney(total), formatMoney(credits.in(total.currency()))});
    if (entries.isEmpty())
        paper.closing = Text::tr("There are no such entries.");
    return paper;
}

Document ledgerStatementPaper(const LedgerStatement& statement, const QList<StatementLine>& lines)
{
    const bool isOfFund = statement.isOfFund;
    Document paper{.title = isOfFund ? Text::tr("Fund statement") : Text::tr("Account statement"),
                   .reference = periodInWords(statement.dates),
                   .facts = {{isOfFund ? Text::tr("Fund") : Text::tr("Account"), statement.title},
                             {Text::tr("Currency"), statement.opening.currency().code()}},
                   .headings = {Text::tr("Entry"), Text::tr("Date"), Text::tr("Description"), debitsCaption(isOfFund),
                                creditsCaption(isOfFund), Text::tr("Balance")},
                   .figureColumns = 3,
                   .columnPercents = {7, 11, 40, 13, 13, 16}};
    if (isOfFund) {
        for (const AccountBalance& each : statement.byAccount)
            paper.facts += Document::Fact{each.title, formatMoney(each.balance)};
    }
    addBoldRow(paper, {{},
                       formatDate(statement.dates.from),
                       Text::tr("Opening balance"),
                       {},
                       {},
                       formatBalance(statement.opening, isOfFund)});
    for (const StatementLine& each : lines) {
        paper.rows += QStringList{QString::number(each.entry.value),
                                  formatDate(each.date),
                                  each.record.words,
                                  formatDebit(each.line.amount),
                                  formatCredit(each.line.amount),
                                  formatBalance(each.balance.value(), isOfFund)};
    }
    addBoldRow(paper, {{},
                       formatDate(statement.dates.to),
                       Text::tr("Totals and closing balance"),
                       formatAmount(statement.debits),
                       formatAmount(statement.credits),
                       formatBalance(statement.closing(), isOfFund)});
    return paper;
}

} // namespace diwan
