#include "services/ledger/statement_records.h"

#include "models/errors/text.h"
#include "models/ledger/journal.h"

namespace diwan {

QString debitsCaption(bool isOfFund)
{
    return isOfFund ? Text::tr("Money in") : Text::tr("Debit");
}

QString creditsCaption(bool isOfFund)
{
    return isOfFund ? Text::tr("Money out") : Text::tr("Credit");
}

StatementReader::StatementReader(const Reader& reader, const JournalSources& sources, const StatementQuery& query,
                                 const ValidationContext& context)
    : m_reader(reader)
    , m_sources(sources)
    , m_chart(loadChart(reader))
    , m_query(query.checked(context, m_chart))
{
}

// Each fund balances by itself, so its accounts that are not assets tell how what it holds came and went.
Listing StatementReader::among(const QString& tables) const
{
    Listing listing("l.id, e.id, e.date, account, fund, amount, e.source, e.source_id", tables);
    listing.where("currency = ?", {m_query.currency});
    if (m_query.fund)
        listing.where("fund = ?", {*m_query.fund});
    return isOfFund() ? listing.where("account NOT LIKE ?", {QString(account::assets + u'%')})
                      : listing.where("account = ?", {m_query.account});
}

Listing StatementReader::lines() const
{
    Listing listing = among("journal_entry e JOIN journal_line l ON l.entry_id = e.id");
    m_query.dates.restrict(listing);
    return listing.sortKeys({{"", {"e.date", "e.id", "l.id"}}, {"date", {}}, {"amount", {"ABS(amount)"}}});
}

Money StatementReader::sumOf(const Listing& listing, const QString& amount) const
{
    Rows row = listing.groups(m_reader, "currency", "SUM(" + amount + u')');
    return withSign(Money(row.next() ? row.integer(1) : 0, m_query.currency));
}

// Unless it is told in which order to join them, SQLite reads every line.
Money StatementReader::sumWhere(const QString& condition, const Values& values) const
{
    return sumOf(among("journal_entry e CROSS JOIN journal_line l").where("l.entry_id = e.id").where(condition, values),
                 "amount");
}

// Counted back from the running balance, since most questions are about recent days.
Money StatementReader::balanceWithout(const QString& condition, const Values& values) const
{
    return sumOf(among("ledger_balance"), "debits - credits") - sumWhere(condition, values);
}

// From whichever end of the journal is nearer.
Money StatementReader::balanceBefore(const StatementLine& line) const
{
    const Values place{line.date, line.date, line.id};
    if (line.id < m_reader.integer("SELECT MAX(id) FROM journal_line") / 2)
        return sumWhere("e.date <= ? AND (e.date < ? OR l.id < ?)", place);
    return balanceWithout("e.date >= ? AND (e.date > ? OR l.id >= ?)", place);
}

LedgerStatement StatementReader::summary() const
{
    const Money zero = Money::zero(m_query.currency);
    const QString owner =
        m_query.fund == QString() ? Text::tr("own money") : m_chart.fundTitle(m_query.fund.value_or(""));
    const QString name = m_chart.at(m_query.account).title;
    const QString title = isOfFund()     ? Text::tr("%1 fund").arg(owner)
                          : m_query.fund ? Text::tr("%1 (%2)").arg(name, owner)
                                         : name;
    LedgerStatement statement{title, isOfFund(), m_query.dates, zero, zero, zero};
    if (m_query.dates.from.isValid())
        statement.opening = balanceWithout("e.date >= ?", {m_query.dates.from});
    for (Rows rows = lines().groups(m_reader, "account",
                                    "SUM(CASE WHEN amount > 0 THEN amount ELSE 0 END), "
                                    "SUM(CASE WHEN amount < 0 THEN -amount ELSE 0 END)");
         rows.next();) {
        const Money up(rows.integer(isOfFund() ? 2 : 1), m_query.currency);
        const Money down(rows.integer(isOfFund() ? 1 : 2), m_query.currency);
        statement.debits += up;
        statement.credits += down;
        statement.byAccount += AccountBalance{rows.text(0), up - down, m_chart.at(rows.text(0)).title};
    }
    std::ranges::sort(statement.byAccount, comesBeforeInChart,
                      [](const AccountBalance& each) { return LedgerAccount{each.account}; });
    return statement;
}

StatementLine StatementReader::lineIn(const Rows& row) const
{
    const QString name = row.text(3);
    const QString fund = row.text(4);
    return {row.integer(0),
            {row.integer(1)},
            row.date(2),
            {name, m_chart.at(name).title, fund, m_chart.fundTitle(fund), withSign({row.integer(5), m_query.currency})},
            {row.text(6), row.integer(7)}};
}

void StatementReader::describe(QList<StatementLine>& some) const
{
    QList<JournalSources::Key> keys;
    std::ranges::transform(some, std::back_inserter(keys), &StatementLine::source);
    for (qsizetype index = 0; const SourceRecord& record : m_sources.describe(m_reader, keys))
        some[index++].record = record;
}

Page<StatementLine> StatementReader::page(const PageRequest& request) const
{
    Page<StatementLine> found = lines().page(m_reader, request, std::bind_front(&StatementReader::lineIn, this));
    describe(found.rows);
    if (found.rows.isEmpty() || request.sortBy == "amount")
        return found;
    if (request.descending)
        std::ranges::reverse(found.rows);
    Money balance = balanceBefore(found.rows.first());
    for (StatementLine& each : found.rows)
        each.balance = balance += each.line.amount;
    if (request.descending)
        std::ranges::reverse(found.rows);
    return found;
}

qint64 StatementReader::count() const
{
    return lines().count(m_reader);
}

void StatementReader::stream(const std::function<void(const QList<StatementLine>&)>& onChunk) const
{
    std::optional<Money> balance;
    lines().inChunks(m_reader, ledgerRowsInChunk, std::bind_front(&StatementReader::lineIn, this),
                     [&](QList<StatementLine>& some) {
                         describe(some);
                         if (!balance)
                             balance = balanceBefore(some.first());
                         for (StatementLine& each : some)
                             each.balance = *balance += each.line.amount;
                         onChunk(some);
                     });
}

} // namespace diwan
