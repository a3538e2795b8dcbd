#include "services/ledger/posting.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/ledger/periods.h"

namespace diwan {

namespace {

struct Turnover {
    qint64 debits = 0;
    qint64 credits = 0;
};

Money debitsInFirstCurrency(const JournalEntry& entry)
{
    Money debits = Money::zero(entry.lines.first().amount.currency());
    for (const JournalLine& line : entry.lines) {
        if (line.amount.isPositive() && line.amount.currency() == debits.currency())
            debits += line.amount;
    }
    return debits;
}

void addToBalances(Transaction& tx, std::span<const JournalEntry> entries)
{
    Totals debits;
    for (const JournalEntry& entry : entries) {
        for (const JournalLine& line : entry.lines) {
            if (line.amount.isPositive())
                debits.add(line.amount);
        }
    }
    for (const Money& amount : debits.amounts())
        requireRoomInLedger(tx, amount);

    std::map<std::tuple<Currency, QString, QString>, Turnover> changes;
    for (const JournalEntry& entry : entries) {
        for (const JournalLine& line : entry.lines) {
            Turnover& change = changes[{line.amount.currency(), line.account, line.fund}];
            (line.amount.isPositive() ? change.debits : change.credits) += std::abs(line.amount.minorUnits());
        }
    }
    for (const auto& [key, change] : changes) {
        const auto& [currency, name, fund] = key;
        tx.execute("INSERT INTO ledger_balance (currency, account, fund, debits, credits) VALUES (?, ?, ?, ?, ?) "
                   "ON CONFLICT (currency, account, fund) DO UPDATE SET "
                   "debits = ledger_balance.debits + excluded.debits, "
                   "credits = ledger_balance.credits + excluded.credits",
                   {currency, name, fund, change.debits, change.credits});
    }
}

} // namespace

void postToLedger(Transaction& tx, std::span<const JournalEntry> entries)
{
    static const Table entryTable{"journal_entry", {"date", "source", "source_id", "debited_in", "debited"}};
    static const Table lineTable{"journal_line", {"entry_id", "account", "fund", "currency", "amount"}};

    const qint64 firstId = tx.nextId(entryTable);
    std::vector<Values> entryRows;
    std::vector<Values> lineRows;
    QDate earliest;
    for (const JournalEntry& entry : entries) {
        if (entry.lines.isEmpty())
            continue;
        if (!entry.isBalanced())
            throw std::logic_error("A journal entry does not balance");
        earliest = entryRows.empty() ? entry.date : std::min(earliest, entry.date);
        const qint64 id = firstId + std::ssize(entryRows);
        const Money debited = debitsInFirstCurrency(entry);
        entryRows.push_back({entry.date, entry.source, entry.sourceId, debited.currency(), debited.minorUnits()});
        for (const JournalLine& line : entry.lines)
            lineRows.push_back({id, line.account, line.fund, line.amount.currency(), line.amount.minorUnits()});
    }
    if (entryRows.empty())
        return;
    requireOpenPeriod(tx, earliest);
    addToBalances(tx, entries);
    tx.insertAll(entryTable, entryRows);
    tx.insertAll(lineTable, lineRows);
}

void postToLedger(Transaction& tx, const JournalEntry& entry)
{
    postToLedger(tx, std::span(&entry, 1));
}

void requireRoomInLedger(const Reader& reader, const Money& debits)
{
    const qint64 made = reader.integer("SELECT SUM(debits) FROM ledger_balance WHERE currency = ?", {debits.currency()})
                        + reader.integer("SELECT amount FROM ledger_reserve WHERE currency = ?", {debits.currency()});
    if (debits.minorUnits() > std::numeric_limits<qint64>::max() - made) {
        throw Error::refused(
            "overflow",
            Text::tr("The amount is too large: the book's totals in %1 would overflow.").arg(debits.currency().code()));
    }
}

void reserveRoomInLedger(Transaction& tx, const Money& debits)
{
    requireRoomInLedger(tx, debits);
    tx.execute("INSERT INTO ledger_reserve (currency, amount) VALUES (?, ?) "
               "ON CONFLICT (currency) DO UPDATE SET amount = ledger_reserve.amount + excluded.amount",
               {debits.currency(), debits.minorUnits()});
}

void releaseRoomInLedger(Transaction& tx, const Money& debits)
{
    tx.execute("UPDATE ledger_reserve SET amount = amount - ? WHERE currency = ?",
               {debits.minorUnits(), debits.currency()});
}

QStringList fundCodes(const Reader& reader)
{
    return reader.query("SELECT code FROM fund ORDER BY id").firstColumn<QStringList>();
}

} // namespace diwan
