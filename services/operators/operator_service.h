// What an administrator does about operators. Each change waits for a second operator, if there is one. Thread-safe.
#pragma once

#include "models/validation/seen.h"
#include "services/operations/operation_chain.h"

namespace diwan {

/// As typed.
struct OperatorRequest {
    struct Valid {
        QString name;
        OperatorRole role;
    };

    QString name;
    QString role;

    Checked<Valid> check(Validator& validator) const;
};

struct RecoveryCode {
    QString code;
    qint64 awaitedApproval = 0; ///< If it is not 0, the old code stands until that request is approved.
};

class OperatorService {
public:
    OperatorService(Runtime& runtime, OperationChain& chain, Book& book, AccessControl& access);
    Q_DISABLE_COPY_MOVE(OperatorService)

    Task<QList<Operator>> list();
    /// A temporary password lets its owner do nothing but choose their own.
    Task<Operator> add(OperatorRequest request, QString temporaryPassword);
    Task<Operator> changeRole(OperatorRequest request, Seen seen = {});
    Task<Operator> resetPassword(QString name, QString temporaryPassword);
    Task<> remove(QString name);
    Task<RecoveryCode> renewRecoveryCode();

private:
    Task<Operator> withHashOf(QString password, std::function<Task<Operator>(QString hash)> store);
    Task<Operator> storeAddition(OperatorRequest request, QString hash);
    Task<Operator> storeReset(QString name, QString hash);
    Task<> setRecoveryCode(QString digest);
    Operator store(Transaction& tx, const Operator& changed, Operation operation);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    AccessControl& m_access;
};

} // namespace diwan
