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
    const ChunkWork<Holdings, Assessed> assessing{
        .open = std::bind_front(&RunJob::open, this),
        .read = std::bind_front(&RunJob::read, this),
        .process = [this](Holdings holdings, Skips*) { return assess(std::move(holdings)); },
        .write = [this](Transaction& tx, const Assessed& assessed, Skips&) { return write(tx, assessed); }};
    return {.kind = operation.name,
            .title = Text::tr("Zakat run for %1").arg(isoText(m_view.day)),
            .parameters = {{"date", isoText(m_view.day)}, {"policy", toJson(m_policy)}},
            .resumes = resumes,
            .steps = {counting, chunkStep(Text::tr("Assessing accounts"), assessing)},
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

Task<std::optional<Chunk<RunJob::Holdings>>> RunJob::read(qint64 position)
{
    return m_book.read("zakat.chunk", [this, position](const Reader& reader) -> std::optional<Chunk<Holdings>> {
        const auto range = HolderRange::next(reader, {position}, m_lastHolder, m_accountsInChunk);
        if (!range)
            return std::nullopt;
        Chunk<Holdings> chunk{.items = readHoldings(reader, m_view, m_policy.rules, m_book.identity().currency, *range),
                              .position = range->upTo.value};
        for (const Holding& holding : chunk.items)
            chunk.count += std::ssize(holding.accounts);
        return chunk;
    });
}

void RunJob::Assessed::add(const Holding& holding, const AssessmentBasis& basis)
{
    try {
        CurrencyTotal total{1, 0, Money::zero(holding.currency)};
        for (const Assessment& assessment : assessHolding(holding, basis)) {
            total.liable |= assessment.isLiable() ? 1 : 0;
            total.due += assessment.due;
            if (assessment.verdict == Verdict::Waiting)
                continue;
            total.exceptions += assessment.concerns.bits != 0 ? 1 : 0;
            results.push_back({holding.holder, std::ssize(holding.accounts), assessment});
        }
        addTotal(totals, total);
    } catch (const NoPrice& refusal) {
        missing.emplace(refusal.missing, refusal.summary());
    }
}

Task<RunJob::Assessed> RunJob::assess(Holdings holdings)
{
    const auto assessPart = [this](std::span<const Holding> part) {
        Assessed assessed;
        for (const Holding& holding : part)
            assessed.add(holding, m_basis);
        return assessed;
    };
    Assessed all;
    for (const Assessed& part : co_await m_cpu.map("zakat.chunk", partsOf(holdings), assessPart)) {
        all.results.insert(all.results.end(), part.results.begin(), part.results.end());
        all.missing.insert(part.missing.begin(), part.missing.end());
        for (const auto& [currency, total] : part.totals)
            addTotal(all.totals, total);
    }
    // The view is fixed, so a price that is set now could not help this run.
    if (!all.missing.empty())
        m_attempt->abandon(refusalOfRun(all.missing));
    co_return all;
}

qint64 RunJob::write(Transaction& tx, const Assessed& assessed)
{
    for (const auto& [currency, total] : assessed.totals)
        addTotal(m_totals, total);
    insertResults(tx, m_run, assessed.results);
    auditSuccess(tx, "zakat.chunk", {{"run", m_run.value}, {"results", qint64(assessed.results.size())}});
    return std::ssize(assessed.results);
}

QString RunJob::finish(Transaction& tx)
{
    finishRun(tx, m_run, m_totals);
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
    QJsonObject totals;
    for (const auto& [currency, total] : m_totals) {
        totals.insert(currency.code(), QJsonObject{{"assessed", total.assessed},
                                                   {"liable", total.liable},
                                                   {"due", total.due.toString()},
                                                   {"exceptions", total.exceptions}});
    }
    return {{"run", m_run.value},
            {"view", m_view.toJson()},
            {"last_holder", m_lastHolder.value},
            {"accounts", m_accounts},
            {"totals", totals}};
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
    const QJsonObject totals = saved["totals"].toObject();
    for (const QString& code : totals.keys()) {
        const QJsonValue total = totals[code];
        addTotal(m_totals,
                 {total["assessed"].toInteger(), total["liable"].toInteger(),
                  Money::parse(total["due"].toString(), Currency::parse(code)), total["exceptions"].toInteger()});
    }
}

} // namespace diwan
