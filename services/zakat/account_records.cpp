#include "services/zakat/account_records.h"

#include "services/zakat/figure_undo.h"

namespace diwan {

// Every account has a balance, so only those with one that is later or withdrawn need a closer look.
std::map<Currency, AccountCount> accountsByCurrency(const Reader& reader, const BookView& view)
{
    const QString hasBalance = "EXISTS (SELECT 1 FROM account_balance b WHERE b.account_id = a.id AND b.date <= ? AND "
                               + figureStands("account_balance", "b") + u')';
    const auto countAmong = [&](const QString& accounts, const QString& condition, Values values) {
        std::map<Currency, qint64> counts;
        values.emplace_back(view.day);
        for (Rows rows = reader.query("SELECT currency, COUNT(*) FROM (SELECT DISTINCT account_id FROM " + accounts
                                          + ") AS some_of CROSS JOIN account a WHERE a.id = account_id AND " + condition
                                          + " GROUP BY currency",
                                      values);
             rows.next();) {
            counts.emplace(rows.currency(0), rows.integer(1));
        }
        return counts;
    };
    auto without =
        countAmong("account_balance WHERE date > ? OR reverses IS NOT NULL", "NOT " + hasBalance, {view.day});
    auto exempt = countAmong("account_exemption", hasBalance, {});
    std::map<Currency, AccountCount> counts;
    for (Rows rows = reader.query("SELECT currency, COUNT(*) FROM account GROUP BY currency"); rows.next();) {
        const Currency currency = rows.currency(0);
        if (const qint64 accounts = rows.integer(1) - without[currency]; accounts > 0)
            counts.emplace(currency, AccountCount{accounts, accounts - exempt[currency]});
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
