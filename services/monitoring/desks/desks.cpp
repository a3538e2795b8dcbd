#include "services/monitoring/desks/desks.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "services/access/access_control.h"
#include "services/operations/declared_operations.h"
#include "services/progress/job_board.h"
#include "services/settings/settings_table.h"

#include <QJsonArray>
#include <QSysInfo>

namespace diwan {

namespace {

QString reportedText(const QJsonValue& value)
{
    return printable(value.toString().left(100));
}

template <typename Enum>
Enum reportedUpTo(Enum last, const QJsonValue& value)
{
    return Enum(std::clamp(value.toInt(), 0, int(last)));
}

ConnectedDesk deskFrom(const DeskRecord& record)
{
    const QJsonObject& report = record.report;
    ConnectedDesk desk{.isThisOne = record.isThisOne,
                       .computer = reportedText(report["computer"]),
                       .processId = report["pid"].toInteger(),
                       .kind = reportedUpTo(DeskKind::Worker, report["kind"]),
                       .version = reportedText(report["version"]),
                       .operatorName = reportedText(report["operator"]),
                       .role = record.role,
                       .since = record.joined,
                       .silentSeconds = record.silentSeconds};
    for (const QJsonValue each : report["executors"].toArray()) {
        desk.executors +=
            DeskExecutor{reportedText(each["name"]), reportedUpTo(Health::Refusing, each["health"]),
                         each["threads"].toInteger(), each["active"].toInteger(), each["queued"].toInteger()};
    }
    for (const QJsonValue title : report["jobs"].toArray())
        desk.jobs += reportedText(title);
    return desk;
}

} // namespace

Health ConnectedDesk::health() const
{
    return executors.isEmpty() ? Health::Idle : std::ranges::max(executors, {}, &DeskExecutor::health).health;
}

QString ConnectedDesk::healthInWords() const
{
    if (isSilent())
        return Text::tr("Silent for %1 s").arg(silentSeconds);
    if (health() < Health::Busy)
        return healthText(health());
    return Text::tr("%1: %2").arg(healthText(health()),
                                  executorTitle(std::ranges::max(executors, {}, &DeskExecutor::health).name));
}

QString titleOf(DeskKind kind)
{
    return QStringList{Text::tr("Command"), Text::tr("Console"), Text::tr("Worker")}.at(int(kind));
}

Desks::Desks(OperationChain& chain, Book& book, const Sampler& sampler, const JobBoard& jobs,
             const AccessControl& access)
    : m_chain(chain)
    , m_book(book)
    , m_sampler(sampler)
    , m_jobs(jobs)
    , m_access(access)
{
    setKind(DeskKind::Command);
}

Desks::~Desks()
{
    m_book.store().describeDesk({});
}

void Desks::setKind(DeskKind kind)
{
    m_book.store().describeDesk([this, kind] { return report(kind); });
}

QJsonObject Desks::report(DeskKind kind) const
{
    QJsonArray executors;
    for (const ExecutorStatus& status : m_sampler.statuses()) {
        executors += QJsonObject{{"name", status.options.name},
                                 {"health", int(status.health)},
                                 {"threads", status.sample.poolSize.value},
                                 {"active", status.sample.active.value},
                                 {"queued", status.sample.queued.value}};
    }
    constexpr qsizetype mostJobs = 5;
    QJsonArray jobs;
    for (const JobStatus& job : m_jobs.running()) {
        if (jobs.size() < mostJobs)
            jobs += job.title.left(100);
    }
    return {{"computer", QSysInfo::machineHostName()},
            {"pid", QCoreApplication::applicationPid()},
            {"kind", int(kind)},
            {"version", QCoreApplication::applicationVersion()},
            {"operator", m_access.present().join(", ")},
            {"executors", executors},
            {"jobs", jobs}};
}

Task<QList<ConnectedDesk>> Desks::list()
{
    return m_chain.read(declared("desks.list"), [this](const Reader& reader) {
        QList<ConnectedDesk> desks;
        for (const DeskRecord& record : m_book.store().desks(reader)) {
            // One that has only just joined has yet to say what it is.
            if (!record.report.isEmpty())
                desks += deskFrom(record);
        }
        return desks;
    });
}

} // namespace diwan
