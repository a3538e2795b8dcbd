#include "services/zakat/result_records.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/storage/listing.h"
#include "services/zakat/account_records.h"

namespace diwan {

namespace {

Listing resultListing()
{
    return Listing("r.id, p.name, p.identity, r.accounts, r.verdict, r.date, r.hijri, r.currency, "
                   "r.base, r.nisab, r.due, r.concerns",
                   "zakat_result r LEFT JOIN party p ON p.id = r.holder_id")
        .sortKeys({{"", {"r.holder_id", "r.id"}},
                   {"holder", {"LOWER(p.name)"}},
                   {"date", {"r.date"}},
                   {"base", {"r.currency", "r.base"}},
                   {"due", {"r.currency", "r.due"}}});
}

ListedResult resultIn(const Rows& row)
{
    return {{row.integer(0)},
            row.text(1),
            row.text(2),
            row.integer(3),
            {row.code<Verdict>(4), row.date(5), hijriOfNumber(row.integer(6)), row.money(8, 7), row.money(9, 7),
             row.money(10, 7), Concerns{row.integer(11)}}};
}

} // namespace

QStringList resultFilterCodes()
{
    QStringList known;
    for (const Verdict verdict : valuesOf<Verdict>()) {
        if (verdict != Verdict::Waiting)
            known += codeOf(verdict);
    }
    known << newlyLiable << anyException;
    std::ranges::transform(valuesOf<Concern>(), std::back_inserter(known), codeOf<Concern>);
    return known;
}

PartyId holderInRun(const Reader& reader, RunId run, PartyId holder)
{
    const PartyId found{reader.integer("SELECT r.holder_id FROM zakat_result r WHERE r.run_id = ? AND r.holder_id IN "
                                           + withPredecessorsSql("?") + " AND ? IN (r.holder_id, "
                                           + successorSql("r.holder_id") + ") ORDER BY r.holder_id = ? DESC LIMIT 1",
                                       {run, holder, holder, holder, holder})};
    return found ? found : holder;
}

Values rowOfResult(RunId run, const HolderResult& result)
{
    const Assessment& found = result.assessment;
    return {run,
            result.holder,
            found.base.currency(),
            result.accounts,
            found.verdict,
            found.date,
            numberOfHijri(found.anniversary),
            found.base.minorUnits(),
            found.nisab.minorUnits(),
            found.due.minorUnits(),
            found.concerns.bits};
}

void insertResults(Transaction& tx, const std::vector<Values>& rows)
{
    static const Table table{"zakat_result",
                             {"run_id", "holder_id", "currency", "accounts", "verdict", "date", "hijri", "base",
                              "nisab", "due", "concerns"}};
    tx.insertAll(table, rows);
}

Page<ListedResult> listResults(const Reader& reader, const Claims& claims, RunId run, const ResultFilter& filter,
                               const PageRequest& page)
{
    Listing listing = resultListing();
    listing.where("r.run_id = ?", {run}).whereAnyContains({"p.name", "p.identity"}, filter.text);
    if (filter.text.trimmed().isEmpty())
        listing.countIn("zakat_result r");
    if (filter.holder)
        listing.where("r.holder_id = ?", {filter.holder});
    const qsizetype place = resultFilterCodes().indexOf(filter.show);
    if (filter.show == newlyLiable) {
        const auto before = latestStandingRun(reader, claims, run);
        listing.where("r.due > 0 AND NOT EXISTS (SELECT 1 FROM zakat_result WHERE run_id = ? "
                      "AND holder_id = r.holder_id AND currency = r.currency AND due > 0)",
                      {before ? before->id.value : 0});
    } else if (filter.show == anyException) {
        listing.where("r.concerns <> 0");
    } else if (place > resultFilterCodes().indexOf(anyException)) {
        listing.where("(r.concerns & ?) <> 0", {Concerns::bitOf(parseCode<Concern>(filter.show))});
    } else if (place >= 0) {
        listing.where("r.verdict = ?", {filter.show});
    } else if (!filter.show.isEmpty()) {
        refuseValue(
            Text::tr("The results cannot be filtered so. Choose one of: %1.").arg(resultFilterCodes().join(", ")));
    }
    return listing.page(reader, page, resultIn);
}

} // namespace diwan
