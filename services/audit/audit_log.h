// Appends to the audit log: a chain in which each entry's hash covers the entry before it and the records it made.
#pragma once

#include "models/errors/error.h"
#include "services/storage/transaction.h"

namespace diwan {

enum class AuditOutcome { Success, Denied, Error };
template <>
inline constexpr std::array codes<AuditOutcome>{"success", "denied", "error"};

struct AuditAppended {};

/// Vouches for the records that the transaction has written so far. People appear in the arguments by id alone.
void auditSuccess(Transaction& tx, const QString& operation, const QJsonObject& arguments);
/// The same, for the part that another operator has in the call.
void auditSuccessOf(const QString& operatorName, Transaction& tx, const QString& operation, QJsonObject arguments);

/// Keeps the error's messages, and none of the values that it quotes.
void auditFailure(Transaction& tx, const QString& operation, const QJsonObject& arguments, const Error& error);

/// The columns that an entry's hash covers, in order.
const QStringList& hashedAuditColumns();
QString auditHash(const QString& previousHash, qint64 id, const QStringList& values);

} // namespace diwan
