// What holders owe and have paid, and the statements that tell them. Thread-safe.
#pragma once

#include "models/parties/person.h"
#include "services/documents/printer.h"
#include "services/jobs/jobs.h"
#include "services/mailings/mailings.h"
#include "services/zakat/dues_records.h"
#include "services/zakat/workings.h"

namespace diwan {

/// As typed. It needs a folder, e-mail, or both.
struct HolderStatementRequest {
    RunId run; ///< It must be approved. None for the latest that is.
    QString holder; ///< Empty for every holder who owes by that run.
    QString folder;
    bool sendsEmail = false;

    Checked<bool> check(Validator& validator) const;
};

struct HolderStanding {
    Person holder;
    QList<HolderDues> dues;
};

class DuesService {
public:
    DuesService(OperationChain& chain, Book& book, Jobs& jobs, Notices& notices, Mailings& mailings, Printer& printer,
                Workings& workings);
    Q_DISABLE_COPY_MOVE(DuesService)

    Task<DuesSummary> summary();
    Task<Page<HolderDues>> list(DuesFilter filter, PageRequest page);
    /// The holder is as requireHolder() takes them.
    Task<HolderStanding> standing(QString holder);
    /// As a job.
    Task<StatementsMade> makeStatements(HolderStatementRequest request);

private:
    Task<StatementsMade> mail(HolderStatementRequest request, JobId resumes, PartyId only);
    Task<Attachment> draw(RunId run, PartyId holder);

    OperationChain& m_chain;
    Book& m_book;
    Mailings& m_mailings;
    Printer& m_printer;
    Workings& m_workings;
};

} // namespace diwan
