#include "services/banking/bank_records.h"

#include "models/errors/text.h"
#include "services/ledger/bank_matches.h"

namespace diwan {

namespace {

Value minorUnitsOrNull(const std::optional<Money>& amount)
{
    return amount ? Value(amount->minorUnits()) : Value();
}

void requireNothingBuiltOn(const Reader& reader, const ImportUndo& undo)
{
    if (const qint64 entry = reader.integer("SELECT b.id FROM " + standingMatchItems
                                                + " CROSS JOIN bank_entry b WHERE b.id = i.entry_id AND b.job_id = ?",
                                            {undo.job.id})) {
        throw Error::refused("not-undoable",
                             Text::tr("Entry %1 of this import is matched. Unmatch it first.").arg(entry));
    }
    // A later statement that added fewer entries than it has relies on those that were there.
    if (const qint64 later = reader.integer(
            "SELECT l.job_id FROM bank_statement s JOIN bank_statement l ON l.job_id > s.job_id AND l.currency = "
            "s.currency AND l.first_date <= s.last_date AND l.last_date >= s.first_date "
            "WHERE s.job_id = ? AND (l.account = s.account OR EXISTS (SELECT 1 FROM bank_account_alias WHERE job_id = "
            "l.job_id AND other = s.account)) "
            "AND "
                + importStands("l")
                + " AND l.entries > (SELECT COUNT(*) FROM bank_entry WHERE statement_id = l.id AND date BETWEEN "
                  "l.first_date AND l.last_date) LIMIT 1",
            {undo.job.id})) {
        throw Error::refused(
            "not-undoable",
            Text::tr("Job %1 imported a statement that shares entries with this one. Undo that first.").arg(later));
    }
}

} // namespace

QString importStands(const QString& row)
{
    return row + ".job_id NOT IN (SELECT job_id FROM import_undo)";
}

qint64 findOrAddStatement(Transaction& tx, const BankStatement& statement, JobId job)
{
    static const Table table{"bank_statement",
                             {"source", "account", "number", "page", "currency", "first_date", "last_date", "entries",
                              "credits", "debits", "last_day", "opening", "closing", "closing_currency", "closing_date",
                              "mixed", "likeness", "job_id"}};
    Values row{statement.source,
               statement.account,
               statement.number,
               statement.isPage,
               statement.currency(),
               statement.firstDate,
               statement.lastDate,
               statement.entries,
               statement.credits.minorUnits(),
               statement.debits.minorUnits(),
               statement.lastDay.minorUnits(),
               minorUnitsOrNull(statement.opening),
               minorUnitsOrNull(statement.closing),
               statement.closing ? Value(statement.closing->currency()) : Value(),
               statement.closingDate,
               statement.hasOtherCurrencies};
    Digest digest;
    for (const Value& value : row)
        digest.add(value.text());
    const qint64 likeness = digest.number();
    if (const qint64 id =
            tx.integer("SELECT id FROM bank_statement s WHERE likeness = ? AND " + importStands("s"), {likeness}))
        return id;
    row.insert(row.end(), {likeness, job});
    tx.publish(BankChanged());
    return tx.insert(table, row);
}

Listing statementListing()
{
    return Listing("currency, credits, debits, last_day, id, job_id, source, account, number, first_date, last_date, "
                   "entries, opening, closing, closing_currency, closing_date, mixed, page",
                   "bank_statement s")
        .where(importStands("s"))
        .sortKeys({{"", {"first_date", "id"}}, {"date", {}}, {"account", {"account"}}});
}

BankStatement statementIn(const Rows& row)
{
    return {row.money(1, 0),
            row.money(2, 0),
            row.money(3, 0),
            row.integer(4),
            row.integer(5),
            row.text(6),
            row.text(7),
            row.text(8),
            row.integer(17) != 0,
            row.date(9),
            row.date(10),
            row.integer(11),
            row.isNull(12) ? std::nullopt : std::optional(row.money(12, 0)),
            row.isNull(13) ? std::nullopt : std::optional(row.money(13, 14)),
            row.date(15),
            row.integer(16) != 0};
}

QList<BankStatement> allOf(const Reader& reader, const Listing& statements)
{
    return statements.page(reader, {.limit = std::numeric_limits<qint64>::max(), .isExport = true}, statementIn).rows;
}

void insertBankEntries(Transaction& tx, std::span<const NewBankEntry> entries, JobId job)
{
    static const Table figures{"bank_entry",
                               {"job_id", "statement_id", "date", "value_date", "currency", "amount", "likeness"}};
    static const Table texts{"bank_entry_text", {"reference", "name", "description"}};
    std::vector<Values> figureRows;
    std::vector<Values> textRows;
    for (const auto& [entry, statement, likeness] : entries) {
        figureRows.push_back({job, statement, entry.date, entry.valueDate, entry.amount.currency(),
                              entry.amount.minorUnits(), likeness});
        textRows.push_back({entry.reference, entry.name, entry.description});
    }
    if (tx.insertAll(figures, figureRows) != tx.insertAll(texts, textRows))
        throw Error::failed("damaged", Text::tr("The bank's entries have lost some of their texts. Check the book."));
    tx.publish(BankChanged());
}

Listing bankEntryListing()
{
    return Listing("b.id, s.account, b.date, b.value_date, b.amount, b.currency, x.reference, x.name, x.description",
                   "bank_entry b LEFT JOIN bank_statement s ON s.id = b.statement_id "
                   "LEFT JOIN bank_entry_text x ON x.id = b.id")
        .where(importStands("b"))
        .sortKeys({{"", {"b.date", "b.id"}}, {"date", {}}, {"amount", {"b.currency", "b.amount"}}});
}

BankEntry bankEntryIn(const Rows& row)
{
    return {{row.integer(0)}, row.text(1), row.date(2), row.date(3),
            row.money(4, 5),  row.text(6), row.text(7), row.text(8)};
}

BankEntry requireBankEntry(const Reader& reader, BankEntryId id)
{
    const Page<BankEntry> found = bankEntryListing().where("b.id = ?", {id}).page(reader, {}, bankEntryIn);
    if (found.rows.isEmpty())
        throw Error::refused("unknown-entry", Text::tr("No statement has an entry %1.").arg(id.value));
    return found.rows.first();
}

ImportReversal statementReversal()
{
    // The undo's own row is what withdraws them.
    return {{"bank_entry", "bank_statement"}, requireNothingBuiltOn, [](Transaction& tx, const ImportUndo&) {
                tx.publish(BankChanged());
            }};
}

} // namespace diwan
