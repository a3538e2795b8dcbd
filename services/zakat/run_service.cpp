#include "services/zakat/run_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/zakat/assessment_request.h"
#include "services/zakat/run_job.h"

namespace diwan {

RunService::RunService(Runtime& runtime, Book& book, OperationChain& chain, Jobs& jobs, NisabCache& nisab)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_jobs(jobs)
    , m_nisab(nisab)
{
    jobs.registerResumer(RunJob::operation.name, [this](const JobRecord& job) { return resume(job); });
}

Task<ZakatRun> RunService::run(QString date)
{
    const QJsonObject arguments{{"date", date}};
    return m_chain.run(RunJob::operation, arguments, m_chain.validation(RunDateRequest{std::move(date)}),
                       [this](QDate day) { return runOn(day, {}); });
}

Task<> RunService::resume(JobRecord job)
{
    if (job.parameters.value("policy") != m_nisab.policy().toJson()) {
        throw Error::refused(
            "policy-changed",
            Text::tr("The zakat policy has changed since job %1 began. Abandon it, and run again.").arg(job.id.value));
    }
    const QString date = job.parameters.value("date").toString();
    co_await m_chain.run(RunJob::operation, {{"date", date}}, runOn(parseIsoDate(date), job.id));
}

Task<ZakatRun> RunService::runOn(QDate day, JobId resumes)
{
    RunJob job(m_runtime.cpu, m_book, m_nisab, day);
    co_await m_jobs.run(job.plan(resumes));
    co_return job.result();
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
