// Makes donors' statements for a range of dates, as a job that can be stopped and resumed. Thread-safe.
#pragma once

#include "services/donations/donor_papers.h"
#include "services/jobs/jobs.h"
#include "services/mailings/mailings.h"
#include "services/operations/operation_chain.h"

namespace diwan {

/// As typed. It needs a folder, e-mail, or both.
struct StatementRequest {
    PartyId donor; ///< None for every donor who gave in the period.
    QString from;
    QString to;
    QString folder;
    bool sendsEmail = false;

    Checked<StatementPeriod> check(Validator& validator) const;
};

class StatementService {
public:
    StatementService(Runtime& runtime, OperationChain& chain, Book& book, Jobs& jobs, Notices& notices,
                     Mailings& mailings);
    Q_DISABLE_COPY_MOVE(StatementService)

    Task<StatementsMade> make(StatementRequest request, JobId resumes = {});

private:
    Task<StatementsMade> runJob(StatementRequest request, JobId resumes, StatementPeriod period);
    Task<Attachment> draw(PartyId donor, StatementPeriod period);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    Mailings& m_mailings;
};

} // namespace diwan
