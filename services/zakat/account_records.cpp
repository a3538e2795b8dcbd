#include "services/zakat/account_records.h"

#include "services/zakat/figure_undo.h"

namespace diwan {

std::map<Currency, AccountCount> accountsByCurrency(const Reader& reader, const BookView& view)
{
    std::map<Currency, AccountCount> counts;
    for (Rows rows = reader.query(
             "SELECT a.currency, COUNT(*), SUM(CASE WHEN a.id IN (SELECT account_id FROM account_exemption) THEN 0 "
             "ELSE 1 END) FROM account a WHERE EXISTS (SELECT 1 FROM account_balance b WHERE b.account_id = a.id "
             "AND b.date <= ? AND b.id <= ? AND "
                 + figureStands("account_balance", "b", "?") + ") GROUP BY a.currency",
             {view.day, view.lastBalance, view.lastBalance});
         rows.next();) {
        counts.emplace(rows.currency(0), AccountCount{rows.integer(1), rows.integer(2)});
    }
    return counts;
}

QList<Currency> currenciesOfAccounts(const Reader& reader)
{
    QList<Currency> currencies;
    // A hop from each currency to the next reads a few index entries, where DISTINCT would read them all.
    for (QString code;;) {
        Rows row = reader.query(
            "SELECT currency FROM account WHERE currency > ? AND undone = 0 ORDER BY currency LIMIT 1", {code});
        if (!row.next())
            return currencies;
        code = row.text(0);
        currencies += row.currency(0);
    }
}

QList<Currency> currenciesInUse(const Reader& reader, Currency ofBook)
{
    QList<Currency> currencies = currenciesOfAccounts(reader);
    currencies.removeOne(ofBook);
    currencies.prepend(ofBook);
    return currencies;
}

void moveAccounts(Transaction& tx, std::span<const AccountMove> moves)
{
    static const Table table{"account_move", {"account_id", "from_holder", "to_holder", "last_run"}};
    if (moves.empty())
        return;
    // A run fixes its view of the book a moment before it takes its number.
    const qint64 lastRun =
        tx.integer("SELECT MAX(id) FROM zakat_run")
        + tx.integer("SELECT COUNT(*) FROM job WHERE state = 'running' AND kind = 'zakat.run' AND checkpoint IS NULL");
    for (const auto& [account, from, to] : moves) {
        tx.execute("UPDATE account SET holder_id = ? WHERE id = ?", {to, account});
        tx.insert(table, {account, from, to, lastRun});
    }
}

QString successorSql(const QString& holder)
{
    return QString("COALESCE((SELECT sa.holder_id FROM account_move sm JOIN account sa ON sa.id = sm.account_id "
                   "WHERE sm.from_holder = %1 AND NOT EXISTS (SELECT 1 FROM account WHERE holder_id = sm.from_holder) "
                   "ORDER BY sm.id DESC LIMIT 1), %1)")
        .arg(holder);
}

QString withPredecessorsSql(const QString& holder)
{
    return QString(
               "(SELECT %1 UNION SELECT pm.from_holder FROM account pa JOIN account_move pm ON pm.account_id = pa.id "
               "WHERE pa.holder_id = %1)")
        .arg(holder);
}

PartyId successorOf(const Reader& reader, PartyId holder)
{
    return {reader.integer("SELECT " + successorSql("?"), {holder, holder})};
}

bool hasAccountsIn(const Reader& reader, Currency currency)
{
    return reader.query("SELECT 1 FROM account WHERE currency = ? AND undone = 0 LIMIT 1", {currency}).next();
}

} // namespace diwan
