// Gives a book one operator in each role, without the seconds that hashing their passwords would take.
#pragma once

#include "services/access/operator_records.h"
#include "services/audit/audit_log.h"
#include "services/runtime/clock.h"
#include "services/storage/book.h"
#include "services/storage/connection.h"

namespace diwan {

inline constexpr QLatin1String staffPassword("olives and dates");

/// "admin", "clerk", "approver" and "auditor". A process that has the book open must open it again.
inline void addStaff(const QString& path, const Clock& clock)
{
    // Of staffPassword, at Argon2id's least cost.
    const QString hash =
        "$argon2id$v=19$m=8,t=1,p=1$7zw0JBRxIOKPeijRerrHew$o9nvuVTzlz1pMIrb18xTb82oLFqwnwxPSFuTBn+OLg4";
    const QList<Operator> staff{{"admin", OperatorRole::Administrator},
                                {"clerk", OperatorRole::Operator},
                                {"approver", OperatorRole::Approver},
                                {"auditor", OperatorRole::Auditor}};
    const QStringList sealedTables = bookSchema().sealedTables();
    const auto connection = Store::visit(path, bookSchema(), Connection::Access::Write);
    connection->inTransaction([&] {
        Transaction tx(*connection, sealedTables, CallContext::begin("admin"), clock.wallTime());
        for (const Operator& each : staff)
            storeOperator(tx, withPassword(tx, each, hash, false));
        auditSuccess(tx, "operators.add", {});
    });
}

} // namespace diwan
