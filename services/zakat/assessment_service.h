// The nisab, and the zakat of one holder with its working. A policy is as PolicyShelf::choose() takes it. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/zakat/workings.h"

namespace diwan {

struct NisabUnderPolicy : Nisab {
    NamedPolicy policy;
};

/// Also the event that is published once the assessment is in the audit log.
struct AccountAssessed {
    QString account;
    Assessment assessment; ///< Of the latest year, if several are due.
    HolderWorking working;
};

class AssessmentService {
public:
    AssessmentService(Book& book, OperationChain& chain, NisabCache& nisab, Workings& workings);

    /// An empty currency is the book's, and an empty date today.
    Task<NisabUnderPolicy> nisab(QString currency, QString date, QString policy = {});
    /// The account is pooled with its holder's others. Nothing is charged.
    Task<AccountAssessed> assess(QString account, QString date, QString policy = {});
    /// How a run came to a holder's results. The holder is as requireHolder() takes them.
    Task<HolderWorking> working(RunId run, QString holder);

private:
    Task<NisabUnderPolicy> nisabOn(Currency currency, QDate day, QString policy);
    Task<AccountAssessed> assessOn(QString account, QDate day, QString policy);
    Task<HolderWorking> workAgain(RunId run, QString holder);

    Book& m_book;
    OperationChain& m_chain;
    NisabCache& m_nisab;
    Workings& m_workings;
};

} // namespace diwan
