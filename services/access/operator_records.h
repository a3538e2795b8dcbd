// The book's operators and their credentials. Each change is a sealed row, so one made from outside shows.
#pragma once

#include "models/books/roles.h"
#include "models/errors/error.h"
#include "services/storage/transaction.h"

namespace diwan {

struct Operator {
    QString name;
    OperatorRole role = OperatorRole::Auditor;
    QString password; ///< The digest of its hash. Only a book's sole operator can have none.
    bool hasTemporaryPassword = false;
};

struct OperatorsChanged {};

/// In the order in which they were added.
QList<Operator> loadOperators(const Reader& reader);
/// By name, in any case.
std::optional<Operator> findOperator(const QList<Operator>& operators, const QString& name);
bool needPasswords(const QList<Operator>& operators);

void storeOperator(Transaction& tx, const Operator& changed);
void storeRemoval(Transaction& tx, const QString& name);
/// It also forgets their failures. Store the operator that it gives.
[[nodiscard]] Operator withPassword(Transaction& tx, Operator owner, const QString& hash, bool isTemporary);
/// Empty if they have none, or it was replaced from outside.
QString passwordHashOf(const Reader& reader, const Operator& owner);

/// How long an operator must wait after so many wrong passwords in a row.
std::chrono::seconds delayAfter(qint64 failures);
/// Counts the attempt, and gives its denial, if any, to be thrown once that is committed. During a delay even the
/// right password is denied, so guesses made side by side gain nothing.
std::optional<Error> judgeAttempt(Transaction& tx, const QString& name, bool isRight);

QString recoveryCodeDigest(const Reader& reader); ///< Empty if there is no code.
void storeRecoveryCode(Transaction& tx, const QString& digest);

/// Passwords that were replaced from outside.
QStringList operatorProblems(const Reader& reader);

} // namespace diwan
