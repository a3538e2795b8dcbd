// Collects due instalments from saved cards, and reminds customers of them, each as a job. Thread-safe.
#pragma once

#include "services/contracts/contract_chunks.h"
#include "services/contracts/contract_service.h"
#include "services/jobs/jobs.h"
#include "services/payments/collections.h"

namespace diwan {

class CollectionService {
public:
    CollectionService(Runtime& runtime, OperationChain& chain, Book& book, Jobs& jobs, Payments& payments,
                      Notices& notices);
    Q_DISABLE_COPY_MOVE(CollectionService)

    void setReminderDays(int days) { m_reminderDays = days; }

    /// Saving a card again also lets a declined one be tried again.
    Task<> saveCard(QString number, QString card);
    Task<> removeCard(QString number);

    /// Charges each saved card what its contract has due by today. With nothing due, no job is begun.
    Task<Collections> collect(JobId resumes = {});
    /// Once as each instalment draws near, and once when it is overdue. Gives the number of customers reminded.
    Task<qint64> remind(JobId resumes = {});

    /// For the scheduler, which has no operator, and for which a book that can send nothing is no fault.
    Task<> collectOnSchedule();
    Task<> remindOnSchedule();

private:
    Task<Collections> runCollection(JobId resumes);
    [[nodiscard]] JobPlan collectionPlan(JobId resumes);
    Task<ChunkResult> chargeAll(ContractIds ids);
    Task<Collections> charge(ContractId id);
    std::optional<Intent> openCharge(Transaction& tx, ContractId id);
    Task<qint64> runReminders(JobId resumes);
    [[nodiscard]] bool canRemind() const;

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    Jobs& m_jobs;
    Payments& m_payments;
    Notices& m_notices;
    std::atomic<int> m_reminderDays = 0;
};

} // namespace diwan
