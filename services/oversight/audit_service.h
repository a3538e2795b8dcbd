// Reads the audit log.
#pragma once

#include "models/paging/page.h"
#include "services/audit/audit_log.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct AuditEntry {
    qint64 id = 0;
    QDateTime time;
    QString operatorName;
    QString operation;
    QJsonObject arguments;
    AuditOutcome outcome = AuditOutcome::Success;
    QString message; ///< Why it was denied or failed.
    QString trace;
    QString hash;
};

/// An empty value filters nothing.
struct AuditFilter {
    QString outcome;
    QString operation; ///< Any part of its name.
    QString text; ///< Anywhere in the entry, its trace included; or # and its number.
};

struct AuditMinute {
    QDateTime start;
    std::array<qint64, codes<AuditOutcome>.size()> byOutcome{};
};

class AuditService {
public:
    AuditService(OperationChain& chain, const Clock& clock);

    /// The oldest first, unless the page asks otherwise.
    Task<Page<AuditEntry>> list(AuditFilter filter, PageRequest page);
    /// Each of the last minutes, up to the one under way.
    Task<QList<AuditMinute>> activity(int minutes);

private:
    OperationChain& m_chain;
    const Clock& m_clock;
};

} // namespace diwan
