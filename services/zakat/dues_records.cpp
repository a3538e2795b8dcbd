#include "services/zakat/dues_records.h"

#include "services/funds/fund_records.h"
#include "services/funds/holder_payments.h"
#include "services/storage/listing.h"
#include "services/zakat/account_records.h"
#include "services/zakat/run_records.h"

namespace diwan {

namespace {

/// For one holder, it takes their id four times before any other value.
Listing duesListing(const Reader& reader, bool isOfOne)
{
    const bool hasMoves = reader.integer("SELECT MAX(id) FROM account_move") > 0;
    const auto standingFor = [hasMoves](const QString& holder) { return hasMoves ? successorSql(holder) : holder; };
    const auto ofHolder = [isOfOne](const QString& column) {
        return isOfOne ? " AND " + column + " IN " + withPredecessorsSql("?") : QString();
    };
    const QString standings =
        "(SELECT holder_id, currency, SUM(due) AS due, SUM(paid) AS paid FROM (SELECT " + standingFor("r.holder_id")
        + " AS holder_id, r.currency, r.due, 0 AS paid FROM " + chargesSql + ofHolder("r.holder_id")
        + " UNION ALL SELECT " + standingFor("payments.holder_id") + ", currency, 0, paid FROM (" + holderPaymentsSql
        + ofHolder("z.holder_id") + ") AS payments) AS both_sides GROUP BY holder_id, currency) AS s";
    return Listing("s.holder_id, p.name, p.identity, p.email, s.currency, s.due, s.paid",
                   standings + " LEFT JOIN party p ON p.id = s.holder_id")
        .sortKeys({{"", {"s.holder_id", "s.currency"}},
                   {"holder", {"LOWER(p.name)"}},
                   {"due", {"s.currency", "s.due"}},
                   {"outstanding", {"s.currency", "s.due - s.paid"}}});
}

HolderDues duesIn(const Rows& row)
{
    return {{row.integer(0)}, row.text(1), row.text(2), row.text(3), row.money(5, 4), row.money(6, 4)};
}

} // namespace

DuesTotals totalDues(const QList<HolderDues>& dues)
{
    DuesTotals totals;
    for (const HolderDues& each : dues) {
        totals.due.add(each.due);
        totals.paid.add(each.paid);
        totals.outstanding.add(each.outstanding());
        if (each.inAdvance().isPositive())
            totals.inAdvance.add(each.inAdvance());
    }
    return totals;
}

// It reads only those who have paid, who are far fewer than those who owe.
DuesSummary summariseDues(const Reader& reader)
{
    DuesSummary summary;
    for (Rows rows = reader.query("SELECT t.currency, t.due FROM zakat_decision d JOIN zakat_run_total t "
                                  "ON t.run_id = d.run_id WHERE d.approved = 1 AND t.due > 0");
         rows.next();) {
        summary.due.add(rows.money(1, 0));
    }
    summary.outstanding = summary.due;
    summary.received = raisedBy(reader, zakatFund);
    summary.unassigned = summary.received;
    for (Rows rows =
             reader.query("SELECT currency, paid, (SELECT SUM(r.due) FROM " + chargesSql + " AND r.holder_id IN "
                          + withPredecessorsSql("s.holder") + " AND " + successorSql("r.holder_id")
                          + " = s.holder AND r.currency = s.currency) FROM (SELECT "
                          + successorSql("payments.holder_id") + " AS holder, currency, SUM(paid) AS paid FROM ("
                          + holderPaymentsSql + ") AS payments GROUP BY holder, currency) AS s");
         rows.next();) {
        const Money paid = rows.money(1, 0);
        const Money settled = std::min(paid, rows.money(2, 0));
        summary.collected.add(settled);
        summary.outstanding.add(-settled);
        summary.inAdvance.add(paid - settled);
        summary.unassigned.add(-paid);
    }
    return summary;
}

Page<HolderDues> listDues(const Reader& reader, const DuesFilter& filter, const PageRequest& page)
{
    Listing listing = duesListing(reader, false);
    listing.whereAnyContains({"p.name", "p.identity"}, filter.text);
    if (filter.isOutstandingOnly)
        listing.where("s.due > s.paid");
    return listing.page(reader, page, duesIn);
}

QList<HolderDues> duesOf(const Reader& reader, PartyId holder)
{
    const PartyId standing = successorOf(reader, holder);
    return duesListing(reader, true).where("s.holder_id = ?", Values(5, standing)).page(reader, {}, duesIn).rows;
}

} // namespace diwan
