#include "services/zakat/run_job.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/zakat/account_records.h"
#include "services/zakat/holding_records.h"

namespace diwan {

namespace {

constexpr size_t holdingsInPart = 500;

std::vector<std::span<const Holding>> partsOf(std::span<const Holding> holdings)
{
    std::vector<std::span<const Holding>> parts;
    for (size_t first = 0; first < holdings.size(); first += holdingsInPart)
        parts.push_back(holdings.subspan(first, std::min(holdingsInPart, holdings.size() - first)));
    return parts;
}

void addTotal(std::map<Currency, CurrencyTotal>& totals, const CurrencyTotal& more)
{
    if (const auto [total, isNew] = totals.try_emplace(more.due.currency(), more); !isNew) {
        total->second.assessed += more.assessed;
        total->second.liable += more.liable;
        total->second.due += more.due;
        total->second.exceptions += more.exceptions;
    }
}

QJsonObject tallyOf(const std::map<Currency, CurrencyTotal>& totals)
{
    QJsonObject tally;
    for (const auto& [currency, total] : totals) {
        tally.insert(currency.code(), QJsonObject{{"assessed", total.assessed},
                                                  {"liable", total.liable},
                                                  {"due", total.due.toString()},
                                                  {"exceptions", total.exceptions}});
    }
    return tally;
}

std::map<Currency, CurrencyTotal> totalsIn(const QJsonObject& tally)
{
    std::map<Currency, CurrencyTotal> totals;
    for (const QString& code : tally.keys()) {
        const QJsonValue total = tally[code];
        addTotal(totals,
                 {total["assessed"].toInteger(), total["liable"].toInteger(),
                  Money::parse(total["due"].toString(), Currency::parse(code)), total["exceptions"].toInteger()});
    }
    return totals;
}

Error refusalOfRun(const std::map<MissingPrice, QString>& missing)
{
    return wantOfPrices(Text::tr("The run was refused for want of a price, and has no results."), missing);
}

} // namespace

constinit const Operation RunJob::operation = declared("zakat.run");

RunJob::RunJob(Executor& cpu, Book& book, NisabCache& nisab, QDate day, NamedPolicy policy, int accountsInChunk)
    : m_cpu(cpu)
    , m_book(book)
    , m_nisab(nisab)
    , m_policy(std::move(policy))
    , m_accountsInChunk(accountsInChunk)
    , m_view{day}
{
}

JobPlan RunJob::plan(JobId resumes)
{
    const JobStep counting{Text::tr("Counting accounts"), [this](JobRun*) { return fixView(); },
                           std::bind_front(&RunJob::start, this)};
    const auto cut = [this](const Reader& reader, qint64 after) {
        const auto range = HolderRange::next(reader, {after}, m_lastHolder, m_accountsInChunk);
        return range ? std::optional(range->upTo.value) : std::nullopt;
    };
    const JobStep assessing{.title = Text::tr("Assessing accounts"),
                            .shared = SharedWork{std::bind_front(&RunJob::open, this), cut,
                                                 std::bind_front(&RunJob::assess, this), m_accountsInChunk}};
    return {.kind = operation.name,
            .title = Text::tr("Zakat run for %1").arg(isoText(m_view.day)),
            .parameters = {{"date", isoText(m_view.day)}, {"policy", toJson(m_policy)}},
            .resumes = resumes,
            .steps = {counting, assessing},
            .save = std::bind_front(&RunJob::save, this),
            .restore = std::bind_front(&RunJob::restore, this),
            .finish = std::bind_front(&RunJob::finish, this)};
}

Task<> RunJob::fixView()
{
    const auto accounts = co_await m_book.read("zakat.plan", [this](const Reader& reader) {
        m_view = BookView::current(reader, m_view.day, m_nisab.oldestPriceDays());
        m_lastHolder = lastHolder(reader);
        return accountsByCurrency(reader, m_view);
    });
    co_await loadBasis();
    // Where it is known beforehand which prices are needed, the run does not even begin without them.
    const bool needsTodaysPrices = !m_policy.rules.hasHawl() && m_policy.rules.currencies == CurrencyRule::Separate;
    std::map<MissingPrice, QString> missing;
    for (const auto& [currency, count] : accounts) {
        m_accounts += count.accounts;
        try {
            if (needsTodaysPrices && count.neverExempt > 0)
                std::ignore = m_basis.in(currency).on(m_view.day);
        } catch (const NoPrice& refusal) {
            missing.emplace(refusal.missing, refusal.summary());
        }
    }
    if (!missing.empty())
        throw refusalOfRun(missing);
}

Task<> RunJob::loadBasis()
{
    const QList<Currency> currencies = co_await m_book.read("zakat.plan", [this](const Reader& reader) {
        m_basis = m_view.basis(reader, m_policy.rules);
        return currenciesInUse(reader, m_book.identity().currency);
    });
    co_await m_nisab.fill(&m_basis, m_view, currencies);
}

void RunJob::start(Transaction& tx)
{
    m_run = insertRun(tx, m_view, m_policy, m_job);
    auditSuccess(tx, "zakat.start",
                 {{"run", m_run.value}, {"job", m_job.value}, {"date", isoText(m_view.day)}, {"accounts", m_accounts}});
}

Task<qint64> RunJob::open(JobRun* job)
{
    m_attempt = job;
    if (m_basis.nisabs.empty())
        co_await loadBasis();
    co_return m_accounts;
}

void RunJob::Assessed::add(RunId run, const Holding& holding, const AssessmentBasis& basis)
{
    try {
        CurrencyTotal total{1, 0, Money::zero(holding.currency)};
        for (const Assessment& assessment : assessHolding(holding, basis)) {
            total.liable |= assessment.isLiable() ? 1 : 0;
            total.due += assessment.due;
            if (assessment.verdict == Verdict::Waiting)
                continue;
            total.exceptions += assessment.concerns.bits != 0 ? 1 : 0;
            results.push_back(rowOfResult(run, {holding.holder, std::ssize(holding.accounts), assessment}));
        }
        addTotal(totals, total);
    } catch (const NoPrice& refusal) {
        missing.emplace(refusal.missing, refusal.summary());
    }
}

Task<ChunkResult> RunJob::assess(ChunkSpan span)
{
    const std::vector<Holding> holdings = co_await m_book.read("zakat.chunk", [this, span](const Reader& reader) {
        return readHoldings(reader, m_view, m_policy.rules, m_book.identity().currency, {{span.after}, {span.upTo}});
    });
    const auto assessPart = [this](std::span<const Holding> part) {
        Assessed assessed;
        for (const Holding& holding : part)
            assessed.add(m_run, holding, m_basis);
        return assessed;
    };
    Assessed all;
    for (Assessed& part : co_await m_cpu.map("zakat.chunk", partsOf(holdings), assessPart)) {
        std::ranges::move(part.results, std::back_inserter(all.results));
        all.missing.insert(part.missing.begin(), part.missing.end());
        for (const auto& [currency, total] : part.totals)
            addTotal(all.totals, total);
    }
    // The view is fixed, so a price that is set now could not help this run.
    if (!all.missing.empty())
        m_attempt->abandon(refusalOfRun(all.missing));
    ChunkResult result;
    for (const Holding& holding : holdings)
        result.read += std::ssize(holding.accounts);
    result.write = [run = m_run, all = std::move(all)](Transaction& tx, QJsonObject& tally) {
        TotalsByCurrency totals = totalsIn(tally);
        for (const auto& [currency, total] : all.totals)
            addTotal(totals, total);
        tally = tallyOf(totals);
        insertResults(tx, all.results);
        auditSuccess(tx, "zakat.chunk", {{"run", run.value}, {"results", qint64(all.results.size())}});
        return qint64(all.results.size());
    };
    co_return result;
}

QString RunJob::finish(Transaction& tx, const JobRecord& job)
{
    finishRun(tx, m_run, totalsIn(job.steps.last().tally));
    m_result = findRun(tx, m_book.claims(), m_run).value();
    m_result.status = RunStatus::Draft; // Its job is closed later in this transaction.
    m_result.isOutdated = m_view.isOutdated(tx, m_policy.rules);
    m_result.wasResumed = m_isResumed;
    auditSuccess(tx, operation.name,
                 {{"run", m_run.value},
                  {"date", isoText(m_view.day)},
                  {"policy", toJson(m_policy)},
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
    return {
        {"run", m_run.value}, {"view", m_view.toJson()}, {"last_holder", m_lastHolder.value}, {"accounts", m_accounts}};
}

void RunJob::restore(const JobRecord& job)
{
    m_job = job.id;
    m_isResumed = job.checkpoint.has_value();
    if (!m_isResumed)
        return;
    const QJsonObject& saved = *job.checkpoint;
    m_run = {saved["run"].toInteger()};
    m_view = BookView::fromJson(saved["view"].toObject());
    m_lastHolder = {saved["last_holder"].toInteger()};
    m_accounts = saved["accounts"].toInteger();
}

} // namespace diwan
