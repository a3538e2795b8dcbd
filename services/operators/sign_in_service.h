// Lets operators prove who they are, and keep their own passwords. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"

namespace diwan {

/// Each call is about the operator in whose name it is made.
class SignInService {
public:
    SignInService(Runtime& runtime, OperationChain& chain, Book& book, AccessControl& access);

    Task<Operator> signIn(QString password);
    Task<> signOut();
    /// `current` is ignored if they have none yet. The book's first password makes its recovery code, which is given.
    Task<QString> changePassword(QString current, QString wanted);
    /// Sets the password with the book's recovery code, and gives the code that replaces it.
    Task<QString> recover(QString code, QString wanted);

private:
    Task<Operator> prove(QString password, bool isSignIn);
    Task<QString> replacePassword(QString current, QString wanted);
    Task<QString> useRecoveryCode(QString code, QString wanted);
    Task<> leave();
    void storeOwnPassword(Transaction& tx, const Operator& owner, const QString& hash);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    AccessControl& m_access;
};

/// Refuses a password that is not sound, against the field "new-password", and hashes one that is.
Task<QString> hashNewPassword(Executor* cpu, QString password);
/// Has the process follow the transaction's changes to operators, once they are committed.
void adoptOnCommit(Transaction& tx, AccessControl& access);

} // namespace diwan
