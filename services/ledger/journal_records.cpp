#include "services/ledger/journal_records.h"

#include "models/errors/text.h"
#include "models/ledger/journal.h"
#include "services/audit/sealing_entry.h"
#include "services/ledger/chart_records.h"

namespace diwan {

namespace {

ListedEntry entryIn(const Rows& row)
{
    return {{row.integer(0)}, row.date(1), row.text(2), row.integer(3)};
}

} // namespace

QString ListedLine::titleWithFund() const
{
    const bool isShared = !fund.isEmpty() && account.startsWith(account::assets);
    return isShared ? Text::tr("%1 (%2)").arg(accountTitle, fundTitle) : accountTitle;
}

Totals ListedEntry::debits() const
{
    Totals totals;
    for (const ListedLine& line : lines) {
        if (line.amount.isPositive())
            totals.add(line.amount);
    }
    return totals;
}

Voucher voucherOf(const Reader& reader, const QString& table, qint64 id)
{
    Rows row = reader.query("SELECT id, time, operator, operation, trace FROM audit_entry WHERE id = ?",
                            {entrySealing(reader, table, id)});
    return row.next() ? Voucher{row.integer(0), row.time(1), row.text(2), row.text(3), row.text(4)} : Voucher();
}

JournalReader::JournalReader(const Reader& reader, const JournalSources& sources)
    : m_reader(reader)
    , m_sources(sources)
    , m_chart(loadChart(reader))
{
}

JournalQuery::Valid JournalReader::check(const JournalQuery& query, const ValidationContext& context) const
{
    QStringList tables;
    std::ranges::transform(m_sources.all(), std::back_inserter(tables), &JournalSource::table);
    return query.checked(context, m_chart, tables);
}

Listing JournalReader::listing(const JournalQuery::Valid& query) const
{
    const QString linesOfEntry = " FROM journal_line l WHERE l.entry_id = e.id";
    Listing entries("e.id, e.date, e.source, e.source_id", "journal_entry e");
    entries.hasNoGaps().sortKeys(
        {{"", {"e.date", "e.id"}}, {"date", {}}, {"entry", {"e.id"}}, {"amount", {"e.debited_in", "e.debited"}}});
    query.dates.restrict(entries);
    if (!query.source.isEmpty())
        entries.where("e.source = ?", {query.source});
    if (!query.account.isEmpty())
        entries.where("EXISTS (SELECT 1" + linesOfEntry + " AND account = ?)", {query.account});
    if (query.fund)
        entries.where("EXISTS (SELECT 1" + linesOfEntry + " AND fund = ?)", {*query.fund});
    if (const qint64 id = numberAfterHash(query.text))
        return entries.where("e.id = ?", {id});
    return entries.whereAnyContains({m_sources.searchedSql()}, query.text);
}

void JournalReader::complete(QList<ListedEntry>& entries) const
{
    QList<JournalSources::Key> keys;
    Values ids;
    QHash<qint64, ListedEntry*> byId;
    for (ListedEntry& entry : entries) {
        keys += {entry.source, entry.sourceId};
        ids.emplace_back(entry.id);
        byId.insert(entry.id.value, &entry);
    }
    for (qsizetype index = 0; const SourceRecord& record : m_sources.describe(m_reader, keys)) {
        ListedEntry& entry = entries[index++];
        entry.record = record;
        entry.sourceTitle = m_sources.titleOf(entry.source);
    }
    m_reader.queryEach("SELECT entry_id, account, fund, amount, currency FROM journal_line WHERE entry_id IN (%1) "
                       "ORDER BY entry_id, id",
                       {}, ids, [&](const Rows& row) {
                           const QString name = row.text(1);
                           const QString fund = row.text(2);
                           byId.value(row.integer(0))->lines +=
                               ListedLine{name, m_chart.at(name).title, fund, m_chart.fundTitle(fund), row.money(3, 4)};
                       });
}

Page<ListedEntry> JournalReader::page(const JournalQuery::Valid& query, const PageRequest& request) const
{
    Page<ListedEntry> found = listing(query).page(m_reader, request, entryIn);
    complete(found.rows);
    return found;
}

qint64 JournalReader::count(const JournalQuery::Valid& query) const
{
    return listing(query).count(m_reader);
}

void JournalReader::stream(const JournalQuery::Valid& query,
                           const std::function<void(const QList<ListedEntry>&)>& onChunk) const
{
    listing(query).inChunks(m_reader, ledgerRowsInChunk, entryIn, [&](QList<ListedEntry>& entries) {
        complete(entries);
        onChunk(entries);
    });
}

ListedEntry JournalReader::find(EntryId id) const
{
    QList<ListedEntry> found = listing({}).where("e.id = ?", {id}).page(m_reader, {}, entryIn).rows;
    if (found.isEmpty())
        throw Error::refused("unknown-entry", Text::tr("The journal has no entry %1.").arg(id.value));
    complete(found);
    return found.first();
}

EntryDetails JournalReader::details(EntryId id) const
{
    Rows manual = m_reader.query("SELECT m.reverses, r.entry_id FROM manual_entry m "
                                 "LEFT JOIN manual_entry r ON r.reverses = m.entry_id WHERE m.entry_id = ?",
                                 {id});
    EntryDetails details{find(id), voucherOf(m_reader, "journal_entry", id.value), manual.next()};
    if (details.isManual) {
        details.reverses = {manual.integer(0)};
        details.reversedBy = {manual.integer(1)};
    }
    return details;
}

} // namespace diwan
