#include "services/zakat/account_records.h"

namespace diwan {

namespace {

// A square, so that two accounts that swap holders change the sum. It stays within 64 bits.
QString holdingChecksum()
{
    return QString("(%1 * %1 % 2147483647)").arg("((a.id * 1000003 + a.holder_id) % 2147483647)");
}

} // namespace

BalanceView BalanceView::current(const Reader& reader, QDate day)
{
    return {day, reader.integer("SELECT MAX(id) FROM account_balance")};
}

std::vector<Pool> BalanceView::pools(const Reader& reader, PartyId after, PartyId upTo) const
{
    std::vector<Pool> found;
    for (Rows rows = reader.query("SELECT a.holder_id, a.currency, (SELECT b.amount FROM account_balance b "
                                  "WHERE b.account_id = a.id AND b.date <= ? AND b.id <= ? "
                                  "ORDER BY b.date DESC, b.id DESC LIMIT 1), "
                                      + holdingChecksum()
                                      + " FROM account a WHERE a.holder_id > ? AND a.holder_id <= ? "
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
        found.back().checksum += rows.integer(3);
        found.back().wealth += balance;
    }
    return found;
}

std::map<Currency, AccountCount> BalanceView::accountsByCurrency(const Reader& reader) const
{
    std::map<Currency, AccountCount> counts;
    for (Rows rows = reader.query("SELECT a.currency, COUNT(*), SUM(" + holdingChecksum()
                                      + ") FROM account a "
                                        "WHERE EXISTS (SELECT 1 FROM account_balance b "
                                        "WHERE b.account_id = a.id AND b.date <= ? AND b.id <= ?) GROUP BY a.currency",
                                  {day, lastBalanceId});
         rows.next();) {
        counts.emplace(rows.currency(0), AccountCount{rows.integer(1), rows.integer(2)});
    }
    return counts;
}

bool BalanceView::isOutdated(const Reader& reader) const
{
    return reader.query("SELECT id FROM account_balance WHERE id > ? AND date <= ? LIMIT 1", {lastBalanceId, day})
        .next();
}

PartyId lastHolder(const Reader& reader)
{
    return {reader.integer("SELECT MAX(holder_id) FROM account")};
}

PartyId holderOfLaterAccount(const Reader& reader, PartyId after, qint64 accounts)
{
    return {reader.integer("SELECT holder_id FROM account WHERE holder_id > ? ORDER BY holder_id LIMIT 1 OFFSET ?",
                           {after.value, accounts - 1})};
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
