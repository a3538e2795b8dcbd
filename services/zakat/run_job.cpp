#include "services/zakat/run_job.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/audit/audit_log.h"

namespace diwan {

namespace {

constexpr qint64 accountsInChunk = 5'000;
constexpr size_t poolsInPart = 500;

std::vector<std::span<const Pool>> partsOf(std::span<const Pool> pools)
{
    std::vector<std::span<const Pool>> parts;
    for (size_t first = 0; first < pools.size(); first += poolsInPart)
        parts.push_back(pools.subspan(first, std::min(poolsInPart, pools.size() - first)));
    return parts;
}

} // namespace

RunJob::RunJob(Executor& cpu, Book& book, NisabCache& nisab, QDate day)
    : m_cpu(cpu)
    , m_book(book)
    , m_nisab(nisab)
    , m_policy(nisab.policy())
    , m_view{day}
{
}

JobPlan RunJob::plan(JobId resumes)
{
    const JobStep counting{Text::tr("Counting accounts"), [this](JobRun*) { return fixBasis(); },
                           std::bind_front(&RunJob::start, this)};
    const ChunkWork<Pools, Results> assessing{
        .open = [this](JobRun*) { return taskOf([this] { return m_accounts; }); },
        .read = std::bind_front(&RunJob::read, this),
        .process = [this](Pools pools, Skips*) { return assess(std::move(pools)); },
        .write = [this](Transaction& tx, const Results& results, Skips&) { return write(tx, results); }};
    const JobStep totalling{Text::tr("Adding up"), std::bind_front(&RunJob::requireSameHolders, this)};
    return {.kind = operation.name,
            .title = Text::tr("Zakat run for %1").arg(isoText(m_view.day)),
            .parameters = {{"date", isoText(m_view.day)}, {"policy", m_policy.toJson()}},
            .resumes = resumes,
            .steps = {counting, chunkStep(Text::tr("Assessing accounts"), assessing), totalling},
            .save = std::bind_front(&RunJob::save, this),
            .restore = std::bind_front(&RunJob::restore, this),
            .finish = std::bind_front(&RunJob::finish, this)};
}

Task<> RunJob::fixBasis()
{
    const auto accounts = co_await m_book.read("zakat.plan", [this](const Reader& reader) {
        m_nisab.dropIfPricesChanged(reader);
        m_view = BalanceView::current(reader, m_view.day);
        m_lastHolder = lastHolder(reader);
        return m_view.accountsByCurrency(reader);
    });
    QList<Violation> missing;
    for (const auto& [currency, count] : accounts) {
        m_accounts += count.accounts;
        m_checksumLeft += count.checksum;
        Outcome<Nisab> found = co_await m_nisab.get(currency, m_view.day).outcome();
        if (found.failed() && Error::from(found.error()).code() == "no-price") {
            missing += Violation{"currency", currency.code(), Error::from(found.error()).summary()};
            continue;
        }
        const Nisab nisab = found.take();
        m_totals.emplace(currency,
                         CurrencyTotal{.price = nisab.basis.id, .nisab = nisab.amount, .due = Money::zero(currency)});
    }
    if (!missing.isEmpty())
        throw Error::refused("no-price", Text::tr("The run was not started, for want of a price."), missing);
    if (m_nisab.policy().toJson() != m_policy.toJson())
        throw Error::refused("policy-changed", Text::tr("The zakat policy changed as the run began. Run it again."));
}

void RunJob::start(Transaction& tx)
{
    m_run = insertRun(tx, m_view.day, m_policy, m_job);
    auditSuccess(tx, "zakat.start",
                 {{"run", m_run.value}, {"job", m_job.value}, {"date", isoText(m_view.day)}, {"accounts", m_accounts}});
}

// A chunk ends with a holder, so that none is split between two.
Task<std::optional<Chunk<RunJob::Pools>>> RunJob::read(qint64 position)
{
    return m_book.read("zakat.chunk", [this, after = PartyId{position}](const Reader& reader) {
        std::optional<Chunk<Pools>> chunk;
        if (after >= m_lastHolder)
            return chunk;
        const PartyId later = holderOfLaterAccount(reader, after, accountsInChunk);
        const PartyId upTo = later ? std::min(later, m_lastHolder) : m_lastHolder;
        chunk = {.items = m_view.pools(reader, after, upTo), .position = upTo.value};
        for (const Pool& pool : chunk->items)
            chunk->count += pool.accounts;
        return chunk;
    });
}

Task<RunJob::Results> RunJob::assess(Pools pools)
{
    const auto assessPart = [this](std::span<const Pool> part) {
        Results results;
        results.reserve(part.size());
        for (const Pool& pool : part)
            results.push_back({pool, assessWealth(pool.wealth, m_totals.at(pool.wealth.currency()).nisab, m_policy)});
        return results;
    };
    Results results;
    for (const Results& part : co_await m_cpu.map("zakat.chunk", partsOf(pools), assessPart))
        results.insert(results.end(), part.begin(), part.end());
    co_return results;
}

qint64 RunJob::write(Transaction& tx, const Results& results)
{
    for (const auto& [pool, assessment] : results) {
        CurrencyTotal& total = m_totals.at(pool.wealth.currency());
        ++total.assessed;
        total.liable += assessment.isLiable() ? 1 : 0;
        total.due += assessment.due;
        m_checksumLeft -= pool.checksum;
    }
    insertResults(tx, m_run, results);
    auditSuccess(tx, "zakat.chunk", {{"run", m_run.value}, {"results", qint64(results.size())}});
    return std::ssize(results);
}

// Balances and prices are only ever added, so the run can look past new ones. An account's holder is overwritten.
Task<> RunJob::requireSameHolders(JobRun* job) const
{
    if (job->record().sum(&StepRecord::read) != m_accounts || m_checksumLeft != 0) {
        job->abandon(Error::refused(
            "accounts-changed", Text::tr("An import moved accounts between holders during the run. Run it again.")));
    }
    co_return;
}

QString RunJob::finish(Transaction& tx)
{
    const auto hasNewPrice = [&](const auto& total) {
        return latestPrice(tx, m_policy.nisabMetal, total.first, m_view.day).value().id != total.second.price;
    };
    finishRun(tx, m_run, m_totals, m_view.isOutdated(tx) || std::ranges::any_of(m_totals, hasNewPrice));
    m_result = findRun(tx, m_book.claims(), m_run).value();
    m_result.status = RunStatus::Draft; // Its job is closed later in this transaction.
    m_result.wasResumed = m_isResumed;
    auditSuccess(tx, operation.name,
                 {{"run", m_run.value},
                  {"date", isoText(m_view.day)},
                  {"policy", m_policy.toJson()},
                  {"assessed", m_result.assessed},
                  {"liable", m_result.liable},
                  {"due", m_result.due.toJson()}});
    const QString summary = Text::tr("Run %1 is a draft. Holders assessed: %2. Liable: %3.")
                                .arg(m_run.value)
                                .arg(m_result.assessed)
                                .arg(m_result.liable);
    return m_result.isOutdated ? summary + u' ' + outdatedRunWarning() : summary;
}

QJsonObject RunJob::save() const
{
    QJsonObject totals;
    for (const auto& [currency, total] : m_totals) {
        totals.insert(currency.code(), QJsonObject{{"price", total.price.value},
                                                   {"nisab", total.nisab.toString()},
                                                   {"assessed", total.assessed},
                                                   {"liable", total.liable},
                                                   {"due", total.due.toString()}});
    }
    // The checksum can pass 2⁵³, which JSON's numbers need not hold.
    return {{"run", m_run.value},
            {"last_balance", m_view.lastBalanceId},
            {"last_holder", m_lastHolder.value},
            {"accounts", m_accounts},
            {"checksum_left", QString::number(m_checksumLeft)},
            {"totals", totals}};
}

void RunJob::restore(const JobRecord& job)
{
    m_job = job.id;
    m_isResumed = job.checkpoint.has_value();
    const QJsonObject saved = job.checkpoint.value_or(QJsonObject());
    m_run = {saved["run"].toInteger()};
    m_view.lastBalanceId = saved["last_balance"].toInteger();
    m_lastHolder = {saved["last_holder"].toInteger()};
    m_accounts = saved["accounts"].toInteger();
    m_checksumLeft = saved["checksum_left"].toString().toLongLong();
    const QJsonObject totals = saved["totals"].toObject();
    for (const QString& code : totals.keys()) {
        const Currency currency = Currency::parse(code);
        const QJsonValue total = totals[code];
        m_totals.emplace(currency, CurrencyTotal{.price = {total["price"].toInteger()},
                                                 .nisab = Money::parse(total["nisab"].toString(), currency),
                                                 .assessed = total["assessed"].toInteger(),
                                                 .liable = total["liable"].toInteger(),
                                                 .due = Money::parse(total["due"].toString(), currency)});
    }
}

} // namespace diwan
