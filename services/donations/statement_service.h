// Makes donors' statements for a range of dates, as a job that can be stopped and resumed. Thread-safe.
#pragma once

#include "services/donations/donor_papers.h"
#include "services/jobs/jobs.h"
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

struct StatementsMade {
    JobId job;
    qint64 statements = 0;
    qint64 emailed = 0;
};

class StatementService {
public:
    StatementService(Runtime& runtime, OperationChain& chain, Book& book, Jobs& jobs, Notices& notices);
    Q_DISABLE_COPY_MOVE(StatementService)

    Task<StatementsMade> make(StatementRequest request, JobId resumes = {});

private:
    struct Order {
        StatementRequest request;
        StatementPeriod period;
    };
    using Donors = std::vector<PartyId>;

    Task<StatementsMade> runJob(StatementRequest request, JobId resumes, StatementPeriod period);
    Task<Donors> saveAll(Order order, Donors donors);
    Task<Attachment> draw(PartyId donor, StatementPeriod period);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    Jobs& m_jobs;
    Notices& m_notices;
};

} // namespace diwan
