#include "services/zakat/account_records.h"

namespace diwan {

BalanceView BalanceView::current(const Reader& reader, QDate day)
{
    return {day, reader.integer("SELECT MAX(id) FROM account_balance")};
}

std::vector<Pool> BalanceView::pools(const Reader& reader, PartyId after, PartyId upTo) const
{
    std::vector<Pool> found;
    for (Rows rows = reader.query("SELECT a.holder_id, a.currency, (SELECT b.amount FROM account_balance b "
                                  "WHERE b.account_id = a.id AND b.date <= ? AND b.id <= ? "
                                  "ORDER BY b.date DESC, b.id DESC LIMIT 1), a.id "
                                  "FROM account a WHERE a.holder_id > ? AND a.holder_id <= ? "
                                  "ORDER BY a.holder_id, a.currency",
                                  {day, lastBalanceId, after.value, upTo.value});
         rows.next();) {
        if (rows.isNull(2))
            continue;
        const PartyId holder{rows.integer(0)};
        const Money balance = rows.money(2, 1);
        if (found.empty() || found.back().holder != holder || found.back().wealth.currency() != balance.currency())
            found.push_back({holder, 0, Money::zero(balance.currency())});
        ++found.back().accounts;
        found.back().sumOfIds += rows.integer(3);
        found.back().wealth += balance;
    }
    return found;
}

std::map<Currency, AccountCount> BalanceView::accountsByCurrency(const Reader& reader) const
{
    std::map<Currency, AccountCount> counts;
    for (Rows rows = reader.query("SELECT a.currency, COUNT(*), SUM(a.id) FROM account a "
                                  "WHERE EXISTS (SELECT 1 FROM account_balance b "
                                  "WHERE b.account_id = a.id AND b.date <= ? AND b.id <= ?) GROUP BY a.currency",
                                  {day, lastBalanceId});
         rows.next();) {
        counts.emplace(rows.currency(0), AccountCount{rows.integer(1), rows.integer(2)});
    }
    return counts;
}

std::vector<PartyId> holderBoundaries(const Reader& reader, qint64 accountsEach)
{
    const qint64 lastHolder = reader.integer("SELECT MAX(holder_id) FROM account");
    std::vector<PartyId> boundaries;
    for (qint64 holder = 0; holder < lastHolder;) {
        const qint64 next =
            reader.integer("SELECT holder_id FROM account WHERE holder_id > ? ORDER BY holder_id LIMIT 1 OFFSET ?",
                           {holder, accountsEach - 1});
        holder = next == 0 ? lastHolder : next;
        boundaries.push_back({holder});
    }
    return boundaries;
}

QList<Currency> currenciesInUse(const Reader& reader, Currency ofBook)
{
    QList<Currency> currencies{ofBook};
    // A hop from each currency to the next reads a few index entries, where DISTINCT would read them all.
    for (QString code;;) {
        Rows row = reader.query("SELECT currency FROM account WHERE currency > ? ORDER BY currency LIMIT 1", {code});
        if (!row.next())
            return currencies;
        code = row.text(0);
        if (row.currency(0) != ofBook)
            currencies += row.currency(0);
    }
}

} // namespace diwan
