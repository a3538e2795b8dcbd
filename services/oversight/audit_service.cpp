#include "services/oversight/audit_service.h"

#include "models/errors/violations.h"
#include "services/operations/declared_operations.h"
#include "services/storage/listing.h"

namespace diwan {

AuditService::AuditService(OperationChain& chain, const Clock& clock)
    : m_chain(chain)
    , m_clock(clock)
{
}

Task<Page<AuditEntry>> AuditService::list(AuditFilter filter, PageRequest page)
{
    return m_chain.read(
        declared("audit.list"), [filter = std::move(filter), page = std::move(page)](const Reader& reader) {
            Listing listing("id, time, operator, operation, arguments, outcome, message, trace, hash", "audit_entry");
            if (!filter.outcome.isEmpty()) {
                Violations violations;
                const auto outcome = violations.read("outcome", filter.outcome, parseCode<AuditOutcome>);
                violations.throwIfAny();
                listing.where("outcome = ?", {*outcome});
            }
            if (const qint64 id = numberAfterHash(filter.text))
                listing.where("id = ?", {id});
            else
                listing.whereAnyContains({"operator", "operation", "arguments", "message", "trace"}, filter.text);
            return listing.whereAnyContains({"operation"}, filter.operation)
                .sortKeys({{"", {"id"}}, {"time", {"id"}}})
                .page(reader, page, [](const Rows& row) {
                    return AuditEntry{row.integer(0), row.time(1), row.text(2),
                                      row.text(3),    row.json(4), row.code<AuditOutcome>(5),
                                      row.text(6),    row.text(7), row.text(8)};
                });
        });
}

Task<QList<AuditMinute>> AuditService::activity(int minutes)
{
    return m_chain.read(declared("audit.activity"), [this, minutes](const Reader& reader) {
        const qint64 firstMinute = m_clock.wallTime().toSecsSinceEpoch() / 60 - minutes + 1;
        QList<AuditMinute> activity;
        for (qint64 minute = firstMinute; minute < firstMinute + minutes; ++minute) {
            AuditMinute counted{QDateTime::fromSecsSinceEpoch(minute * 60)};
            for (Rows rows = reader.query(
                     "SELECT outcome, COUNT(*) FROM audit_entry WHERE time >= ? AND time < ? GROUP BY outcome",
                     {counted.start, counted.start.addSecs(60)});
                 rows.next();) {
                counted.byOutcome.at(size_t(rows.code<AuditOutcome>(0))) = rows.integer(1);
            }
            activity += counted;
        }
        return activity;
    });
}

} // namespace diwan
