// Closes periods, for good. Thread-safe.
#pragma once

#include "services/ledger/journal_records.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct ClosedPeriod {
    QDate firstDay; ///< Not valid for the first period, which has all that came before its last day.
    QDate lastDay;
    Voucher audit;
};

struct PeriodClosing {
    QDate lastDay;
    qint64 entries = 0; ///< Those that were made to finish the period.
};

class PeriodService {
public:
    /// Posts what is still to be booked up to that day, and gives the number of its entries. It must be safe to repeat.
    using Finish = std::function<Task<qint64>(QDate)>;

    PeriodService(OperationChain& chain, Book& book, Finish finish);

    /// Up to and including that day, which must be over.
    Task<PeriodClosing> close(QString lastDay);
    /// The oldest first, unless the page asks otherwise.
    Task<Page<ClosedPeriod>> list(PageRequest page);
    Task<QDate> lastClosedDay(); ///< Not valid if there is none.

private:
    Task<PeriodClosing> finishAndClose(QString typed);

    OperationChain& m_chain;
    Book& m_book;
    Finish m_finish;
};

} // namespace diwan
