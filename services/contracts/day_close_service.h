// Closes a day, as a job: earns each contract's profit up to it, and keeps that day's ageing. Thread-safe.
#pragma once

#include "models/contracts/ageing.h"
#include "models/paging/page.h"
#include "services/jobs/jobs.h"
#include "services/operations/operation_chain.h"

namespace diwan {

inline constexpr QLatin1String profitEarningTable("profit_earning");

struct DayClosed {};

struct DayClose {
    QDate date;
    Totals earned; ///< By the closes of this date, with the missed days that they caught up.
    QList<Ageing> ageing; ///< For each currency.
};

struct DayCloseResult {
    DayClose day;
    qint64 entries = 0; ///< Made in the journal, this time.
};

/// One contract's part of a journal entry of earned profit.
struct EarnedShare {
    QString contract;
    QString customer;
    Money amount;
};

class DayCloseService {
public:
    DayCloseService(OperationChain& chain, Book& book, Jobs& jobs);
    Q_DISABLE_COPY_MOVE(DayCloseService)

    /// It does nothing for a day that is closed, unless a contract has since been dated before it.
    Task<DayCloseResult> close(QString date, JobId resumes = {});
    /// The same, for the last day of a period that is about to be closed. Gives the number of entries.
    Task<qint64> closeForPeriod(QDate day);
    /// The latest first.
    Task<Page<DayClose>> list(PageRequest page);
    Task<Page<EarnedShare>> shares(qint64 earning, PageRequest page);

private:
    Task<DayCloseResult> runJob(JobId resumes, QDate day);

    OperationChain& m_chain;
    Book& m_book;
    Jobs& m_jobs;
};

} // namespace diwan
