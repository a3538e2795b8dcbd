#include "services/zakat/run_service.h"

#include "models/calendar/dates.h"
#include "services/audit/audit_log.h"
#include "services/audit/sealing_entry.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/runtime/runtime.h"
#include "services/zakat/assessment_request.h"
#include "services/zakat/run_job.h"

namespace diwan {

namespace {

constexpr Operation approveARun = declared("zakat.approve");
constexpr Operation discardARun = declared("zakat.discard");

Proposal proposalOf(const Reader& reader, const ZakatRun& draft, IfOutdated ifOutdated)
{
    QStringList due;
    for (const Money& amount : draft.due.amounts())
        due += amount.toStringWithCode();
    Rows maker = reader.query("SELECT operator FROM audit_entry WHERE id = ?",
                              {entrySealing(reader, "zakat_run", draft.id.value)});
    return {.operation = approveARun.name,
            .request = {{"run", draft.id.value}, {"outdated", ifOutdated == IfOutdated::Approve}},
            .terms = {{"run", QString::number(draft.id.value)},
                      {"date", isoText(draft.date)},
                      {"policy", draft.policy.reference()},
                      {"holders", QString::number(draft.liable)},
                      {"due", due.join(", ")},
                      {"outdated", draft.isOutdated ? u"yes"_qs : QString()}},
            .preparedBy = maker.next() ? maker.text(0) : QString()};
}

} // namespace

RunService::RunService(Runtime& runtime, Book& book, OperationChain& chain, Jobs& jobs, NisabCache& nisab)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_jobs(jobs)
    , m_nisab(nisab)
{
    chain.whenApproved(approveARun, [this](const QJsonObject& kept) {
        return withoutResult(
            approve({kept["run"].toInteger()}, kept["outdated"].toBool() ? IfOutdated::Approve : IfOutdated::Refuse));
    });
    jobs.registerResumer(RunJob::operation.name, [this](const JobRecord& job) {
        const QString date = job.parameters["date"].toString();
        const NamedPolicy policy = namedPolicyFrom(job.parameters["policy"].toObject());
        return withoutResult(
            m_chain.run(RunJob::operation, {{"date", date}}, runJob(parseIsoDate(date), policy, job.id)));
    });
    jobs.registerHelper(RunJob::operation.name, std::bind_front(&RunService::help, this));
}

void RunService::configure(int accountsInChunk, int largestPriceMovePercent)
{
    m_accountsInChunk = accountsInChunk;
    m_largestMovePercent = largestPriceMovePercent;
}

Task<ZakatRun> RunService::run(QString date, QString policy)
{
    const QJsonObject arguments{{"date", date}, {"policy", policy}};
    return m_chain.run(RunJob::operation, arguments, m_chain.validation(RunDateRequest{std::move(date)}),
                       std::bind_front(&RunService::runUnder, this, std::move(policy)));
}

Task<ZakatRun> RunService::runUnder(QString policy, QDate day)
{
    const PolicyShelf shelf = co_await m_book.read("policies.list", PolicyShelf::of);
    co_return co_await runJob(day, shelf.choose(policy, m_book.identity().currency), {});
}

Task<ZakatRun> RunService::runJob(QDate day, NamedPolicy policy, JobId resumes)
{
    RunJob job(m_runtime.cpu, m_book, m_nisab, day, std::move(policy), m_accountsInChunk);
    co_await m_jobs.run(job.plan(resumes));
    co_return job.result();
}

Task<> RunService::help(JobRecord job)
{
    RunJob run(m_runtime.cpu, m_book, m_nisab, parseIsoDate(job.parameters["date"].toString()),
               namedPolicyFrom(job.parameters["policy"].toObject()), m_accountsInChunk);
    co_await m_jobs.help(run.plan(job.id), job);
}

Task<ZakatRun> RunService::approve(RunId run, IfOutdated ifOutdated)
{
    return decide(approveARun, run, [ifOutdated](Transaction& tx, const ZakatRun& draft) {
        requireApprovable(tx, draft, ifOutdated);
        requireFourEyes(tx, proposalOf(tx, draft, ifOutdated));
        approveRun(tx, draft);
    });
}

Task<ZakatRun> RunService::discard(RunId run)
{
    return decide(discardARun, run, discardRun);
}

Task<ZakatRun> RunService::decide(Operation operation, RunId run,
                                  std::function<void(Transaction&, const ZakatRun&)> record)
{
    auto write = [this, operation, run, record = std::move(record)](Transaction& tx, const ValidationContext&) {
        const ZakatRun draft = requireFinishedRun(tx, m_book.claims(), run);
        record(tx, draft);
        auditSuccess(tx, operation.name,
                     {{"run", draft.id.value},
                      {"policy", draft.policy.reference()},
                      {"liable", draft.liable},
                      {"due", draft.due.toJson()},
                      {"outdated", draft.isOutdated}});
        return findRun(tx, m_book.claims(), draft.id).value();
    };
    return m_chain.write(operation, {{"run", run.value}}, std::move(write));
}

Task<Page<ZakatRun>> RunService::runs(PageRequest page)
{
    return m_chain.read(declared("zakat.runs"), [this, page = std::move(page)](const Reader& reader) {
        return listRuns(reader, m_book.claims(), page);
    });
}

Task<std::optional<ZakatRun>> RunService::latest()
{
    return m_chain.read(declared("zakat.runs"),
                        [this](const Reader& reader) { return latestStandingRun(reader, m_book.claims()); });
}

Task<ZakatRun> RunService::find(RunId run)
{
    return m_chain.read(declared("zakat.runs"),
                        [this, run](const Reader& reader) { return requireFinishedRun(reader, m_book.claims(), run); });
}

Task<RunResults> RunService::results(RunId run, ResultFilter filter, PageRequest page)
{
    auto read = [this, run, filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        const ZakatRun found = requireFinishedRun(reader, m_book.claims(), run);
        return RunResults{found, listResults(reader, m_book.claims(), found.id, filter, page)};
    };
    return m_chain.read(declared("zakat.results"), std::move(read));
}

Task<RunReview> RunService::review(RunId run)
{
    return m_chain.read(declared("zakat.review"), [this, run](const Reader& reader) {
        return reviewRun(reader, m_book.claims(), requireFinishedRun(reader, m_book.claims(), run),
                         m_largestMovePercent);
    });
}

} // namespace diwan
