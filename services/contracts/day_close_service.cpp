#include "services/contracts/day_close_service.h"

#include "models/calendar/dates.h"
#include "models/contracts/bookings.h"
#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/contracts/contract_chunks.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

constexpr Operation closeDay = declared("day.close");
constexpr int contractsInChunk = 500;

/// With those that have ended since, which count in that day's ageing.
ContractQuery runningOn(QDate day)
{
    return {"s.sold <= ? AND (s.status = 'active' OR s.last_date > ?)", {day, day}};
}

bool isClosed(const Reader& reader, QDate day)
{
    const ContractQuery behind{"s.status = 'active' AND s.sold <= ? AND COALESCE(s.earned_through, '') < ?",
                               {day, day}};
    return reader.integer("SELECT COUNT(*) FROM day_close WHERE date >= ?", {day}) > 0 && behind.count(reader) == 0;
}

/// The journal gets one entry for each day and currency, and each contract's share of it is kept beside it.
qint64 earnProfit(Transaction& tx, const QList<Contract>& contracts, QDate day)
{
    static const Table earnings{profitEarningTable, {"closed_day", "date", "currency", "amount", "contracts"}};
    static const Table shares{"profit_share", {"earning_id", "contract_id", "amount"}};

    const QDate firstOpenDay = inOpenPeriod(tx, QDate(1, 1, 1));
    std::map<std::pair<QDate, Currency>, std::map<ContractId, qint64>> earned;
    for (const Contract& contract : contracts) {
        if (contract.earnedThrough >= day)
            continue;
        for (const auto& [date, amount] : earningsUpTo(contract, day))
            earned[{std::max(date, firstOpenDay), amount.currency()}][contract.id] += amount.minorUnits();
        tx.execute("UPDATE contract_standing SET earned_through = ? WHERE contract_id = ?", {day, contract.id});
    }
    std::vector<JournalEntry> entries;
    std::vector<Values> shareRows;
    for (const auto& [when, byContract] : earned) {
        const auto& [date, currency] = when;
        const qint64 id = tx.nextId(earnings);
        Money sum = Money::zero(currency);
        for (const auto& [contract, amount] : byContract) {
            sum += {amount, currency};
            shareRows.push_back({id, contract, amount});
        }
        tx.insert(earnings, {day, date, currency, sum.minorUnits(), byContract.size()});
        entries.push_back(JournalEntry{date, earnings.name, id}.move(sum, account::deferredProfit, account::profit));
    }
    if (entries.empty())
        return 0;
    tx.insertAll(shares, shareRows);
    postToLedger(tx, entries);
    auditSuccess(tx, "day.earn", {{"date", isoText(day)}, {"entries", qint64(entries.size())}});
    return std::ssize(entries);
}

void ageArrears(Transaction& tx, const QList<Contract>& contracts, QDate day)
{
    for (const Contract& contract : contracts) {
        const Standing standing = contract.standingOn(day);
        if (standing.status != ContractStatus::Active)
            continue;
        tx.execute("INSERT INTO day_ageing (date, currency, band, contracts, outstanding) VALUES (?, ?, ?, 1, ?) "
                   "ON CONFLICT (date, currency, band) DO UPDATE SET contracts = day_ageing.contracts + 1, "
                   "outstanding = day_ageing.outstanding + excluded.outstanding",
                   {day, contract.currency(), bandOf(standing.daysLate), standing.outstanding.minorUnits()});
    }
}

DayClose loadDayClose(const Reader& reader, QDate day)
{
    DayClose close{day};
    for (Rows rows = reader.query(
             "SELECT currency, SUM(amount) FROM profit_earning WHERE closed_day = ? GROUP BY currency", {day});
         rows.next();)
        close.earned.add(rows.money(1, 0));
    for (Rows rows = reader.query(
             "SELECT currency, band, contracts, outstanding FROM day_ageing WHERE date = ? ORDER BY currency", {day});
         rows.next();) {
        if (close.ageing.isEmpty() || close.ageing.last().currency() != rows.currency(0))
            close.ageing += Ageing(rows.currency(0));
        close.ageing.last().add(rows.code<AgeBand>(1), {rows.integer(2), rows.money(3, 0)});
    }
    return close;
}

} // namespace

DayCloseService::DayCloseService(OperationChain& chain, Book& book, Jobs& jobs)
    : m_chain(chain)
    , m_book(book)
    , m_jobs(jobs)
{
    jobs.registerResumer(closeDay.name, [this](const JobRecord& job) {
        return withoutResult(close(job.parameters["date"].toString(), job.id));
    });
}

Task<DayCloseResult> DayCloseService::close(QString date, JobId resumes)
{
    const QJsonObject arguments{{"date", date}};
    auto check = [this, date = std::move(date)] {
        Validator validator(m_chain.validationContext());
        return validator.accept(checkBookingDate(validator, date));
    };
    return m_chain.run(closeDay, arguments, taskOf(std::move(check)),
                       std::bind_front(&DayCloseService::runJob, this, resumes));
}

Task<qint64> DayCloseService::closeForPeriod(QDate day)
{
    co_return (co_await runJob({}, day)).entries;
}

Task<DayCloseResult> DayCloseService::runJob(JobId resumes, QDate day)
{
    const auto load = [day](const Reader& reader) { return loadDayClose(reader, day); };
    if (!resumes && co_await m_book.read("day.check", [day](const Reader& reader) { return isClosed(reader, day); }))
        co_return DayCloseResult{co_await m_book.read("day.show", load)};

    const auto openDay = [day](Transaction& tx) {
        tx.execute("DELETE FROM day_close WHERE date = ?", {day});
        tx.execute("DELETE FROM day_ageing WHERE date = ?", {day});
    };
    ChunkWork<ContractIds> work = runningOn(day).inChunks(m_book, contractsInChunk);
    work.write = [day](Transaction& tx, const ContractIds& ids, Skips&) {
        const QList<Contract> contracts = loadContracts(tx, ids);
        ageArrears(tx, contracts, day);
        return earnProfit(tx, contracts, day);
    };
    JobPlan plan{.kind = closeDay.name,
                 .title = Text::tr("Day close for %1").arg(isoText(day)),
                 .parameters = {{"date", isoText(day)}},
                 .resumes = resumes};
    plan.steps = {{.title = Text::tr("Begin the day's ageing"), .write = openDay},
                  chunkStep(Text::tr("Earn profit and age arrears"), work)};
    DayClose closed;
    plan.finish = [&](Transaction& tx, const JobRecord&) {
        tx.execute("INSERT INTO day_close (date) VALUES (?)", {day});
        closed = load(tx);
        auditSuccess(tx, closeDay.name, {{"date", isoText(day)}, {"earned", closed.earned.toJson()}});
        tx.publish(DayClosed());
        return Text::tr("%1 is closed.").arg(isoText(day));
    };
    const JobRecord job = co_await m_jobs.run(std::move(plan));
    co_return DayCloseResult{closed, job.sum(&StepRecord::written)};
}

Task<Page<DayClose>> DayCloseService::list(PageRequest page)
{
    page.descending = true;
    return m_chain.read(declared("day.list"), [page = std::move(page)](const Reader& reader) {
        return Listing("date", "day_close").sortKeys({{"", {"date"}}}).page(reader, page, [&reader](const Rows& row) {
            return loadDayClose(reader, row.date(0));
        });
    });
}

Task<Page<EarnedShare>> DayCloseService::shares(qint64 earning, PageRequest page)
{
    return m_chain.read(declared("day.shares"), [earning, page = std::move(page)](const Reader& reader) {
        return Listing("c.number, p.name, c.currency, e.amount",
                       "profit_share e LEFT JOIN contract c ON c.id = e.contract_id "
                       "LEFT JOIN party p ON p.id = c.customer_id")
            .where("e.earning_id = ?", {earning})
            .sortKeys({{"", {"e.id"}}, {"amount", {"e.amount"}}})
            .page(reader, page, [](const Rows& row) { return EarnedShare{row.text(0), row.text(1), row.money(3, 2)}; });
    });
}

} // namespace diwan
