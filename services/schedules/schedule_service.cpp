#include "services/schedules/schedule_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

constexpr Operation runSchedules = declared("schedules.run");

} // namespace

ScheduleService::ScheduleService(OperationChain& chain, Book& book, Scheduler& scheduler)
    : m_chain(chain)
    , m_book(book)
    , m_scheduler(scheduler)
{
}

Task<QList<ScheduleStatus>> ScheduleService::list()
{
    return m_chain.read(declared("schedules.list"), std::bind_front(&Scheduler::statuses, &m_scheduler));
}

Task<QList<ScheduleStatus>> ScheduleService::run(QString name)
{
    const QJsonObject arguments{{"schedule", name}};
    return m_chain.run(runSchedules, arguments, runChosen(std::move(name)));
}

Task<QList<ScheduleStatus>> ScheduleService::runChosen(QString name)
{
    QStringList ran;
    if (name.isEmpty()) {
        for (const QString& each : m_scheduler.names()) {
            if (co_await m_scheduler.run(each, Scheduler::When::IfDue))
                ran += each;
        }
    } else {
        if (!co_await m_scheduler.run(name, Scheduler::When::Now))
            throw Error::refused("running", Text::tr("The schedule %1 is running already.").arg(name));
        ran += name;
        co_await m_book.write([&](Transaction& tx) { auditSuccess(tx, runSchedules.name, {{"schedule", name}}); });
    }
    QList<ScheduleStatus> statuses =
        co_await m_book.read(runSchedules.name, std::bind_front(&Scheduler::statuses, &m_scheduler));
    statuses.removeIf([&ran](const ScheduleStatus& status) { return !ran.contains(status.name); });
    co_return statuses;
}

} // namespace diwan
