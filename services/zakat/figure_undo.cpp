#include "services/zakat/figure_undo.h"

#include "models/errors/text.h"
#include "services/zakat/account_records.h"
#include "services/zakat/price_records.h"

namespace diwan {

namespace {

/// The last of `columns` is `reverses`.
void withdrawFigures(Transaction& tx, const ImportUndo& undo, const Table& table)
{
    const QStringList copied = table.columns.first(table.columns.size() - 1) << "id";
    for (const RowRange& range : undo.addedTo(table.name)) {
        std::vector<Values> withdrawals;
        for (Rows rows = tx.query("SELECT " + copied.join(u',') + " FROM " + table.name + " WHERE id BETWEEN ? AND ?",
                                  {range.first, range.last});
             rows.next();) {
            Values& values = withdrawals.emplace_back();
            for (int column = 0; column < copied.size(); ++column)
                values.push_back(rows.value(column));
        }
        tx.insertAll(table, withdrawals);
    }
}

QStringList cautionsOnFigures(const Reader& reader, const ImportUndo& undo)
{
    QStringList cautions = laterFilesWithDuplicates(reader, undo);
    if (const qint64 run = reader.integer("SELECT MAX(r.id) FROM zakat_run r JOIN zakat_decision d ON d.run_id = r.id "
                                          "WHERE d.approved = 1 AND r.job_id > ?",
                                          {undo.job.id})) {
        cautions +=
            Text::tr("Zakat run %1 was approved since. What it says that holders owe will not change.").arg(run);
    }
    return cautions;
}

QStringList cautionsOnAccounts(const Reader& reader, const ImportUndo& undo)
{
    QStringList cautions = cautionsOnFigures(reader, undo);
    if (reader.integer(
            "SELECT x.id FROM account_exemption x JOIN account_balance b ON b.account_id = x.account_id JOIN "
            "import_chunk c ON b.id BETWEEN c.first_id AND c.last_id WHERE b.opened_in IS NOT NULL AND "
            "c.job_id = ? AND c.records = 'account_balance' LIMIT 1",
            {undo.job.id})
        != 0) {
        cautions += Text::tr("Accounts that it opened have exemptions. One that is left with no balance loses its own, "
                             "and must be exempted again after another import.");
    }
    return cautions;
}

void reversePrices(Transaction& tx, const ImportUndo& undo)
{
    withdrawFigures(tx, undo, {"price", {"metal", "currency", "date", "price", "unit", "reverses"}});
    tx.publish(PricesChanged());
}

void reverseAccounts(Transaction& tx, const ImportUndo& undo)
{
    withdrawFigures(tx, undo, {"account_balance", {"account_id", "date", "amount", "reverses"}});
    for (const RowRange& range : undo.addedTo("account_move")) {
        std::vector<AccountMove> moves;
        // One that a later file has moved on stays where that put it.
        for (Rows rows = tx.query("SELECT account_id, to_holder, from_holder FROM account_move m WHERE id BETWEEN ? "
                                  "AND ? AND id = (SELECT MAX(id) FROM account_move WHERE account_id = m.account_id)",
                                  {range.first, range.last});
             rows.next();) {
            moves.push_back({{rows.integer(0)}, {rows.integer(1)}, {rows.integer(2)}});
        }
        moveAccounts(tx, moves);
    }
    // An account with no balance left gives up its number, so that the mended file can open it in another currency.
    for (const RowRange& range : undo.addedTo("account_balance")) {
        tx.execute("UPDATE account SET undone = 1, number = number || ? WHERE undone = 0 AND id IN (SELECT account_id "
                   "FROM account_balance WHERE id BETWEEN ? AND ?) AND NOT EXISTS (SELECT 1 FROM account_balance b "
                   "WHERE b.account_id = account.id AND "
                       + figureStands("account_balance", "b") + u')',
                   {QString(" (undone %1)").arg(undo.job.id.value), range.first, range.last});
    }
    tx.publish(AccountsChanged());
}

} // namespace

ImportReversal priceReversal()
{
    return {.tables = {"price"}, .reverse = reversePrices, .cautions = cautionsOnFigures};
}

ImportReversal accountReversal()
{
    return {.tables = {"account_balance", "account_move"}, .reverse = reverseAccounts, .cautions = cautionsOnAccounts};
}

QString figureStands(const QString& table, const QString& row, const QString& lastId)
{
    return QString("%2.reverses IS NULL AND NOT EXISTS (SELECT 1 FROM %1 w WHERE w.reverses = %2.id%3)")
        .arg(table, row, lastId.isEmpty() ? QString() : " AND w.id <= " + lastId);
}

} // namespace diwan
