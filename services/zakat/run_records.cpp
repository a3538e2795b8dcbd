#include "services/zakat/run_records.h"

#include "models/errors/text.h"
#include "services/jobs/job_records.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

RunStatus statusOfRun(JobState job)
{
    return job == JobState::Completed ? RunStatus::Draft : parseCode<RunStatus>(codeOf(job));
}

Page<ZakatRun> pageOfRuns(const Reader& reader, const Claims& claims, const QString& condition, const Values& values,
                          const PageRequest& page)
{
    Listing listing("r.id, r.date, j.started, j.state, j.claim, j.id, r.outdated",
                    "zakat_run r LEFT JOIN job j ON j.id = r.job_id");
    if (!condition.isEmpty())
        listing.where(condition, values);
    listing.sortKeys({{"", {"r.id"}}, {"run", {}}, {"date", {"r.date"}}});
    return listing.page(reader, page, [&](const Rows& row) {
        ZakatRun run{.id = {row.integer(0)},
                     .date = row.date(1),
                     .started = row.time(2),
                     .status = statusOfRun(stateOfJob(row.code<JobState>(3), row.text(4), claims)),
                     .job = {row.integer(5)},
                     .isOutdated = row.integer(6) != 0};
        for (Rows totals =
                 reader.query("SELECT currency, due, assessed, liable FROM zakat_run_total WHERE run_id = ?", {run.id});
             totals.next();) {
            run.due.add(totals.money(1, 0));
            run.assessed += totals.integer(2);
            run.liable += totals.integer(3);
        }
        return run;
    });
}

} // namespace

QString outdatedRunWarning()
{
    return Text::tr("The run used the balances and prices of its start, and newer ones came before it ended. Run again "
                    "to count them.");
}

RunId insertRun(Transaction& tx, QDate date, const ZakatPolicy& policy, JobId job)
{
    const RunId id{
        tx.insert({"zakat_run", {"date", "policy", "job_id", "outdated"}}, {date, jsonText(policy.toJson()), job, 0})};
    tx.publish(ZakatRunChanged{id});
    return id;
}

void insertResults(Transaction& tx, RunId run, const std::vector<PoolResult>& results)
{
    static const Table table{"zakat_result", {"run_id", "holder_id", "currency", "accounts", "base", "due"}};
    std::vector<Values> rows;
    rows.reserve(results.size());
    for (const auto& [pool, assessment] : results) {
        rows.push_back({run, pool.holder, pool.wealth.currency(), pool.accounts, assessment.base.minorUnits(),
                        assessment.due.minorUnits()});
    }
    tx.insertAll(table, rows);
}

void finishRun(Transaction& tx, RunId run, const std::map<Currency, CurrencyTotal>& totals, bool isOutdated)
{
    static const Table table{"zakat_run_total",
                             {"run_id", "currency", "price_id", "nisab", "assessed", "liable", "due"}};
    for (const auto& [currency, total] : totals) {
        tx.insert(table, {run, currency, total.price, total.nisab.minorUnits(), total.assessed, total.liable,
                          total.due.minorUnits()});
    }
    tx.execute("UPDATE zakat_run SET outdated = ? WHERE id = ?", {isOutdated, run});
    tx.publish(ZakatRunChanged{run});
}

Page<ZakatRun> listRuns(const Reader& reader, const Claims& claims, const PageRequest& page)
{
    return pageOfRuns(reader, claims, {}, {}, page);
}

std::optional<ZakatRun> findRun(const Reader& reader, const Claims& claims, RunId id)
{
    const PageRequest latest{.limit = 1, .descending = true};
    const Page<ZakatRun> found = id ? pageOfRuns(reader, claims, "r.id = ?", {id}, latest)
                                    : pageOfRuns(reader, claims, "j.state = ?", {JobState::Completed}, latest);
    return found.rows.isEmpty() ? std::nullopt : std::optional(found.rows.first());
}

Page<ListedResult> listResults(const Reader& reader, RunId run, const ResultFilter& filter, const PageRequest& page)
{
    std::map<Currency, qint64> nisabs;
    for (Rows rows = reader.query("SELECT currency, nisab FROM zakat_run_total WHERE run_id = ?", {run}); rows.next();)
        nisabs.emplace(rows.currency(0), rows.integer(1));

    Listing listing("r.id, p.name, p.identity, r.accounts, r.currency, r.base, r.due",
                    "zakat_result r LEFT JOIN party p ON p.id = r.holder_id");
    listing.where("r.run_id = ?", {run}).whereAnyContains({"p.name", "p.identity"}, filter.text);
    if (filter.isLiableOnly)
        listing.where("r.due > 0");
    return listing
        .sortKeys({{"", {"r.id"}},
                   {"holder", {"LOWER(p.name)"}},
                   {"base", {"r.currency", "r.base"}},
                   {"due", {"r.currency", "r.due"}}})
        .page(reader, page, [&nisabs](const Rows& row) {
            const Money nisab(nisabs[row.currency(4)], row.currency(4));
            return ListedResult{row.integer(0),
                                row.text(1),
                                row.text(2).section(u':', 1),
                                row.integer(3),
                                {row.money(5, 4), nisab, row.money(6, 4)}};
        });
}

QStringList zakatProblems(const Reader& reader)
{
    QStringList problems;
    for (Rows rows = reader.query(
             "SELECT DISTINCT run_id FROM (SELECT run_id, currency, assessed, due FROM zakat_run_total UNION ALL "
             "SELECT run_id, currency, -COUNT(*), -SUM(due) FROM zakat_result "
             "WHERE run_id IN (SELECT r.id FROM zakat_run r JOIN job j ON j.id = r.job_id WHERE j.state = 'completed') "
             "GROUP BY run_id, currency) AS sides "
             "GROUP BY run_id, currency HAVING SUM(assessed) <> 0 OR SUM(due) <> 0 LIMIT 20");
         rows.next();) {
        problems += Text::tr("The totals of zakat run %1 are not those of its results.").arg(rows.integer(0));
    }
    return problems;
}

} // namespace diwan
