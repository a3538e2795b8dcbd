#include "services/zakat/run_records.h"

#include "models/errors/text.h"
#include "services/jobs/job_records.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

ZakatRun runIn(const Rows& row, const Reader& reader, const Claims& claims)
{
    ZakatRun run{.id = {row.integer(0)},
                 .date = row.date(1),
                 .policy = namedPolicyFrom(row.json(2)),
                 .view = BookView::fromJson(row.json(3)),
                 .started = row.time(4),
                 .job = {row.integer(7)}};
    const JobState job = stateOfJob(reader, claims, row.code<JobState>(5), row.text(6));
    if (!row.isNull(8))
        run.status = row.integer(8) != 0 ? RunStatus::Approved : RunStatus::Discarded;
    else
        run.status = job == JobState::Completed ? RunStatus::Draft : parseCode<RunStatus>(codeOf(job));
    for (Rows totals = reader.query(
             "SELECT currency, due, assessed, liable, exceptions FROM zakat_run_total WHERE run_id = ?", {run.id});
         totals.next();) {
        run.due.add(totals.money(1, 0));
        run.assessed += totals.integer(2);
        run.liable += totals.integer(3);
        run.exceptions += totals.integer(4);
    }
    return run;
}

Listing runListing()
{
    return Listing("r.id, r.date, r.policy, r.book_view, j.started, j.state, j.claim, j.id, d.approved",
                   "zakat_run r LEFT JOIN job j ON j.id = r.job_id LEFT JOIN zakat_decision d ON d.run_id = r.id")
        .sortKeys({{"", {"r.id"}}, {"run", {}}, {"date", {"r.date"}}});
}

std::optional<ZakatRun> lastRunWhere(const Reader& reader, const Claims& claims, const QString& condition,
                                     const Values& values)
{
    const auto found =
        runListing().where(condition, values).page(reader, {.limit = 1, .descending = true}, [&](const Rows& row) {
            return runIn(row, reader, claims);
        });
    if (found.rows.isEmpty())
        return std::nullopt;
    ZakatRun run = found.rows.first();
    run.isOutdated = run.status == RunStatus::Draft && run.view.isOutdated(reader, run.policy.rules);
    return run;
}

} // namespace

QString outdatedRunWarning()
{
    return Text::tr(
        "The run used the accounts, prices and calendar of its start, and they have changed since. Run again "
        "to count the changes.");
}

QString titleOf(RunStatus status)
{
    return std::array{Text::tr("Running"), Text::tr("Draft"),  Text::tr("Approved"),    Text::tr("Discarded"),
                      Text::tr("Stopped"), Text::tr("Failed"), Text::tr("Interrupted"), Text::tr("Abandoned")}
        .at(size_t(status));
}

qint64 numberOfHijri(HijriDate date)
{
    return (((qint64{date.year} * 100) + date.month) * 100) + date.day;
}

HijriDate hijriOfNumber(qint64 number)
{
    return {int(number / 10'000), int(number / 100 % 100), int(number % 100)};
}

RunId insertRun(Transaction& tx, const BookView& view, const NamedPolicy& policy, JobId job)
{
    const RunId id{tx.insert({"zakat_run", {"date", "policy", "pooled", "hawl", "book_view", "job_id"}},
                             {view.day, jsonText(toJson(policy)), policy.rules.currencies == CurrencyRule::Pooled,
                              policy.rules.hasHawl(), jsonText(view.toJson()), job})};
    tx.publish(ZakatRunChanged{id});
    return id;
}

void finishRun(Transaction& tx, RunId run, const std::map<Currency, CurrencyTotal>& totals)
{
    static const Table table{"zakat_run_total", {"run_id", "currency", "assessed", "liable", "due", "exceptions"}};
    for (const auto& [currency, total] : totals)
        tx.insert(table, {run, currency, total.assessed, total.liable, total.due.minorUnits(), total.exceptions});
    tx.publish(ZakatRunChanged{run});
}

Page<ZakatRun> listRuns(const Reader& reader, const Claims& claims, const PageRequest& page)
{
    return runListing().page(reader, page, [&](const Rows& row) { return runIn(row, reader, claims); });
}

std::optional<ZakatRun> findRun(const Reader& reader, const Claims& claims, RunId id)
{
    return lastRunWhere(reader, claims, "r.id = ?", {id});
}

ZakatRun requireFinishedRun(const Reader& reader, const Claims& claims, RunId id)
{
    const auto found =
        id ? findRun(reader, claims, id) : lastRunWhere(reader, claims, "j.state = ?", {JobState::Completed});
    if (!found) {
        throw Error::refused("unknown-run", id ? Text::tr("There is no zakat run %1.").arg(id.value)
                                               : Text::tr("No zakat run has finished yet."));
    }
    if (!found->isFinished()) {
        throw Error::refused("unfinished-run", Text::tr("Zakat run %1 has no results: its status is %2.")
                                                   .arg(QString::number(id.value), wordFor(found->status)));
    }
    return *found;
}

std::optional<ZakatRun> latestStandingRun(const Reader& reader, const Claims& claims, RunId before)
{
    return lastRunWhere(reader, claims, "j.state = ? AND COALESCE(d.approved, 1) = 1 AND r.id < ?",
                        {JobState::Completed, before ? before.value : std::numeric_limits<qint64>::max()});
}

QDate lastApprovedDay(const Reader& reader, qint64 lastDecision)
{
    Rows row = reader.query("SELECT MAX(u.date) FROM zakat_decision d JOIN zakat_run u ON u.id = d.run_id "
                            "WHERE d.approved = 1 AND d.id <= ?",
                            {lastDecision});
    row.next();
    return row.date(0);
}

QStringList zakatProblems(const Reader& reader)
{
    QStringList problems;
    for (Rows rows = reader.query(
             "SELECT DISTINCT run_id FROM (SELECT run_id, currency, liable, due FROM zakat_run_total UNION ALL "
             "SELECT run_id, currency, -COUNT(DISTINCT holder_id), -SUM(due) FROM zakat_result WHERE verdict = "
             "'liable' "
             "AND run_id IN (SELECT r.id FROM zakat_run r JOIN job j ON j.id = r.job_id WHERE j.state = 'completed') "
             "GROUP BY run_id, currency) AS sides "
             "GROUP BY run_id, currency HAVING SUM(liable) <> 0 OR SUM(due) <> 0 LIMIT 20");
         rows.next();) {
        problems += Text::tr("The totals of zakat run %1 are not those of its results.").arg(rows.integer(0));
    }
    for (Rows rows = reader.query("SELECT MIN(r.run_id), MAX(r.run_id) FROM " + chargesSql
                                  + " GROUP BY r.holder_id, r.currency, r.hijri / 10000 HAVING COUNT(*) > 1 LIMIT 20");
         rows.next();) {
        problems +=
            Text::tr("Zakat runs %1 and %2 charge one holder twice in a Hijri year.").arg(rows.text(0), rows.text(1));
    }
    for (Rows rows =
             reader.query("SELECT number, opened_in, currency FROM account_balance b CROSS JOIN account a "
                          "WHERE opened_in IS NOT NULL AND a.id = b.account_id AND currency <> opened_in LIMIT 20");
         rows.next();) {
        problems +=
            Text::tr("Account %1 was opened in %2, and is now in %3.").arg(rows.text(0), rows.text(1), rows.text(2));
    }
    return problems;
}

} // namespace diwan
