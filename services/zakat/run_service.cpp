#include "services/zakat/run_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/audit/audit_log.h"

namespace diwan {

namespace {

constexpr Operation runZakat("zakat.run", Permission::Write, Audited::Yes);
constexpr qint64 accountsInChunk = 5'000;
constexpr size_t poolsInPart = 500;

Error accountsChanged()
{
    return Error::refused("accounts-changed",
                          Text::tr("An import moved accounts between holders during the run. Run it again."));
}

std::vector<std::span<const Pool>> partsOf(std::span<const Pool> pools)
{
    std::vector<std::span<const Pool>> parts;
    for (size_t first = 0; first < pools.size(); first += poolsInPart)
        parts.push_back(pools.subspan(first, std::min(poolsInPart, pools.size() - first)));
    return parts;
}

} // namespace

struct RunService::Plan {
    BalanceView view;
    std::vector<PartyId> boundaries;
    qint64 accounts = 0;
    qint64 idsLeft = 0; ///< The sum of the ids of the accounts that are yet to be assessed.
    std::map<Currency, CurrencyTotal> totals;
    RunId run;
};

RunService::RunService(Runtime& runtime, Book& book, OperationChain& chain, Jobs& jobs, NisabCache& nisab)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_jobs(jobs)
    , m_nisab(nisab)
{
}

Task<ZakatRun> RunService::run(QString date)
{
    const QJsonObject arguments{{"date", date}};
    auto check = [this, date = std::move(date)] {
        Violations violations;
        const auto day = readBookingDate(violations, date, m_runtime.clock.today());
        violations.throwIfAny();
        return *day;
    };
    return m_chain.run(runZakat, arguments, taskOf(std::move(check)),
                       [this](QDate day) { return m_runtime.batch.run(runZakat.name, runOn(day)); });
}

Task<ZakatRun> RunService::runOn(QDate day)
{
    JobBoard::Job job(m_jobs.board(), Text::tr("Zakat run for %1").arg(isoText(day)));
    job.beginStage(Text::tr("Counting accounts"), 0);
    Plan planned = co_await plan(day);

    const Claim claim = m_book.claims().take();
    planned.run = co_await m_book.write([&](Transaction& tx) {
        const RunId id = insertRun(tx, day, m_nisab.policy(), claim);
        auditSuccess(tx, "zakat.start", {{"run", id.value}, {"date", isoText(day)}, {"accounts", planned.accounts}});
        return id;
    });
    job.beginStage(Text::tr("Assessing accounts"), planned.accounts);
    Outcome<void> assessed = co_await assessAll(&planned, &job).outcome();
    if (!assessed.succeeded()) {
        const auto status = assessed.wasCancelled() ? RunStatus::Cancelled : RunStatus::Failed;
        co_await m_book.write([&](Transaction& tx) { setRunStatus(tx, planned.run, status); });
        assessed.take();
    }
    co_return co_await m_book.write([&](Transaction& tx) {
        insertTotals(tx, planned.run, planned.totals);
        setRunStatus(tx, planned.run, RunStatus::Draft);
        ZakatRun finished = *findRun(tx, m_book.claims(), planned.run);
        auditSuccess(tx, runZakat.name,
                     {{"run", finished.id.value},
                      {"date", isoText(day)},
                      {"policy", m_nisab.policy().toJson()},
                      {"assessed", finished.assessed},
                      {"liable", finished.liable},
                      {"due", finished.due.toJson()}});
        return finished;
    });
}

Task<RunService::Plan> RunService::plan(QDate day)
{
    Plan planned;
    const auto accounts = co_await m_book.read("zakat.plan", [&](const Reader& reader) {
        m_nisab.dropIfPricesChanged(reader);
        planned.view = BalanceView::current(reader, day);
        planned.boundaries = holderBoundaries(reader, accountsInChunk);
        return planned.view.accountsByCurrency(reader);
    });
    QList<Violation> missing;
    for (const auto& [currency, count] : accounts) {
        planned.accounts += count.accounts;
        planned.idsLeft += count.sumOfIds;
        Outcome<Nisab> nisab = co_await m_nisab.get(currency, day).outcome();
        if (nisab.failed() && Error::from(nisab.error()).code() == "no-price")
            missing += Violation{"currency", currency.code(), Error::from(nisab.error()).summary()};
        else
            planned.totals.emplace(currency, CurrencyTotal{.nisab = nisab.take(), .due = Money::zero(currency)});
    }
    if (!missing.isEmpty())
        throw Error::refused("no-price", Text::tr("The run was not started, for want of a price."), missing);
    co_return planned;
}

Task<> RunService::assessAll(Plan* plan, JobBoard::Job* job)
{
    qint64 accounts = 0;
    PartyId after;
    for (int number = 0; const PartyId upTo : plan->boundaries) {
        const QString name = QString("zakat.chunk %1/%2").arg(++number).arg(plan->boundaries.size());
        const qint64 assessed = co_await m_runtime.batch.run(name, assessChunk(plan, name, after, upTo));
        job->advance(assessed);
        accounts += assessed;
        after = upTo;
    }
    if (accounts != plan->accounts || plan->idsLeft != 0)
        throw accountsChanged();
}

Task<qint64> RunService::assessChunk(Plan* plan, QString name, PartyId after, PartyId upTo)
{
    const std::vector<Pool> pools =
        co_await m_book.read(name, [&](const Reader& reader) { return plan->view.pools(reader, after, upTo); });

    const auto assessPart = [&totals = std::as_const(plan->totals),
                             &policy = m_nisab.policy()](std::span<const Pool> part) {
        std::vector<PoolResult> results;
        results.reserve(part.size());
        for (const Pool& pool : part)
            results.push_back(
                {pool, assessWealth(pool.wealth, totals.at(pool.wealth.currency()).nisab.amount, policy)});
        return results;
    };
    std::vector<PoolResult> results;
    for (const std::vector<PoolResult>& part : co_await m_runtime.cpu.map(name + " part", partsOf(pools), assessPart))
        results.insert(results.end(), part.begin(), part.end());

    qint64 accounts = 0;
    for (const auto& [pool, assessment] : results) {
        CurrencyTotal& total = plan->totals.at(pool.wealth.currency());
        ++total.assessed;
        total.liable += assessment.isLiable() ? 1 : 0;
        total.due += assessment.due;
        accounts += pool.accounts;
        plan->idsLeft -= pool.sumOfIds;
    }
    co_await m_book.write([&](Transaction& tx) {
        insertResults(tx, plan->run, results);
        auditSuccess(tx, "zakat.chunk", {{"run", plan->run.value}, {"results", qint64(results.size())}});
    });
    co_return accounts;
}

Task<Page<ZakatRun>> RunService::runs(PageRequest page)
{
    return m_chain.read(Operation("zakat.runs"), [this, page = std::move(page)](const Reader& reader) {
        return listRuns(reader, m_book.claims(), page);
    });
}

Task<std::optional<ZakatRun>> RunService::latest()
{
    return m_chain.read(Operation("zakat.runs"),
                        [this](const Reader& reader) { return findRun(reader, m_book.claims(), {}); });
}

Task<RunResults> RunService::results(RunId run, ResultFilter filter, PageRequest page)
{
    auto read = [this, run, filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        const auto found = findRun(reader, m_book.claims(), run);
        if (!found) {
            throw Error::refused("unknown-run", run ? Text::tr("There is no zakat run %1.").arg(run.value)
                                                    : Text::tr("No zakat run has finished yet."));
        }
        if (found->status != RunStatus::Draft) {
            throw Error::refused("unfinished-run", Text::tr("Zakat run %1 has no results: its status is %2.")
                                                       .arg(QString::number(run.value), codeOf(found->status)));
        }
        return RunResults{*found, listResults(reader, found->id, filter, page)};
    };
    return m_chain.read(Operation("zakat.results"), std::move(read));
}

} // namespace diwan
