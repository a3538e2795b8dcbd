// What a call left in the book, which outlasts its trace. Each audit entry names its trace, and seals the rows that it
// made, so the way leads in both directions.
#pragma once

#include "models/ledger/journal.h"
#include "services/audit/audit_log.h"

namespace diwan {

/// As typed. A receipt or a contract stands for its latest trace, unless one of its others is named too.
struct TraceQuery {
    QString trace;
    QString receipt;
    QString contract;
};

struct TrailLink {
    QString trace;
    QDateTime time;
    QString operation; ///< Empty for a charge that was cut short before anything was audited.
    AuditOutcome outcome = AuditOutcome::Error;
};

struct TrailEntry {
    qint64 id = 0;
    QDateTime time;
    QString operatorName;
    QString operation;
    AuditOutcome outcome = AuditOutcome::Success;
    QString message;
};

struct TrailReceipt {
    QString number;
    Money amount;
    QString fund;
    PaymentMethod method = PaymentMethod::Cash;
    QString fundTitle;
};

struct TrailPosting {
    qint64 id = 0; ///< Of the journal entry.
    QDate date;
    QList<JournalLine> lines;
};

struct BookTrail {
    static constexpr int mostEntries = 20;
    static constexpr int mostRecords = 5;

    QString trace;
    QList<TrailLink> links; ///< Every trace of the receipt or the contract, the oldest first.
    QList<TrailEntry> entries;
    qint64 entryCount = 0;
    QList<TrailReceipt> receipts; ///< Only that of the query, if it names one.
    QString contract;
    QList<TrailPosting> postings;
    bool hasMoreRecords = false;
};

/// Refuses a receipt or a contract that the book does not have. A trace that it does not know has an empty trail.
BookTrail readBookTrail(const Reader& reader, const TraceQuery& query);

} // namespace diwan
