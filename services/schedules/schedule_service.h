// Shows the schedules, and runs them on request. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/schedules/scheduler.h"

namespace diwan {

class ScheduleService {
public:
    ScheduleService(OperationChain& chain, Book& book, Scheduler& scheduler);

    Task<QList<ScheduleStatus>> list();
    /// The named schedule, due or not; with no name, each that is due. Gives those that ran.
    Task<QList<ScheduleStatus>> run(QString name = {});

private:
    Task<QList<ScheduleStatus>> runChosen(QString name);

    OperationChain& m_chain;
    Book& m_book;
    Scheduler& m_scheduler;
};

} // namespace diwan
