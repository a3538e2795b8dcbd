#include "services/operators/sign_in_service.h"

#include "models/errors/text.h"
#include "services/access/passwords.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

constexpr Operation signOperatorIn = declared("operators.sign-in");
constexpr Operation signOperatorOut = declared("operators.sign-out");
constexpr Operation changeOwnPassword = declared("operators.password");
constexpr Operation recoverPassword = declared("operators.recover");

QString storeNewRecoveryCode(Transaction& tx)
{
    QString code = newRecoveryCode();
    storeRecoveryCode(tx, digestOfRecoveryCode(code));
    return code;
}

} // namespace

Task<QString> hashNewPassword(Executor* cpu, QString password)
{
    Validator validator;
    const QString sound =
        validator.accept(validator.secret("new-password", password, Constraint(requireSoundPassword)));
    co_return co_await cpu->run("password.hash", taskOf([&sound] { return hashPassword(sound); }));
}

void adoptOnCommit(Transaction& tx, AccessControl& access)
{
    tx.afterCommit([&access, roster = AccessControl::Roster::of(tx)] { access.adopt(roster); });
}

SignInService::SignInService(Runtime& runtime, OperationChain& chain, Book& book, AccessControl& access)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_access(access)
{
}

Task<Operator> SignInService::signIn(QString password)
{
    return m_chain.run(signOperatorIn, {}, prove(std::move(password), true));
}

Task<Operator> SignInService::prove(QString password, bool isSignIn)
{
    const QString name = CallContext::current().operatorName();
    // It is no guess, so a script that lacks the password does not lock its owner out.
    if (password.trimmed().isEmpty())
        throw Error::denied(Text::tr("Access denied: this book needs an operator's name and password."));
    Operator claimed{name};
    const QString hash = co_await m_book.read("operators.read", [&](const Reader& reader) {
        claimed = findOperator(loadOperators(reader), name).value_or(claimed);
        return passwordHashOf(reader, claimed);
    });
    const bool isRight =
        co_await m_runtime.cpu.run("password.verify", taskOf([&] { return matchesHash(password, hash); }));
    const std::optional<Error> denial = co_await m_book.write([&](Transaction& tx) {
        std::optional<Error> verdict = judgeAttempt(tx, claimed.name, isRight);
        if (!verdict && isSignIn)
            auditSuccess(tx, signOperatorIn.name, {{"role", codeOf(claimed.role)}});
        adoptOnCommit(tx, m_access);
        return verdict;
    });
    if (denial)
        throw Error(*denial);
    m_access.signIn(claimed);
    co_return claimed;
}

Task<> SignInService::signOut()
{
    return m_chain.run(signOperatorOut, {}, leave());
}

Task<> SignInService::leave()
{
    m_access.signOut(CallContext::current().operatorName());
    co_await m_book.write([](Transaction& tx) { auditSuccess(tx, signOperatorOut.name, {}); });
}

Task<QString> SignInService::changePassword(QString current, QString wanted)
{
    return m_chain.run(changeOwnPassword, {}, replacePassword(std::move(current), std::move(wanted)));
}

Task<QString> SignInService::replacePassword(QString current, QString wanted)
{
    const QString name = CallContext::current().operatorName();
    const QString hash = co_await hashNewPassword(&m_runtime.cpu, wanted);
    QString proven;
    if (m_access.needsPassword()) {
        proven = (co_await prove(current, false)).password;
        if (current.trimmed() == wanted.trimmed()) {
            Violations violations;
            violations.add("new-password", {}, Text::tr("Choose one that differs from the current password."));
            violations.throwIfAny();
        }
    }
    co_return co_await m_book.write([&](Transaction& tx) {
        const std::optional<Operator> owner = findOperator(loadOperators(tx), name);
        if (!owner || owner->password != proven)
            throw Error::denied(Text::tr("Access denied: the password of %1 has changed meanwhile.").arg(name));
        storeOwnPassword(tx, *owner, hash);
        QString code = recoveryCodeDigest(tx).isEmpty() ? storeNewRecoveryCode(tx) : QString();
        auditSuccess(tx, changeOwnPassword.name, {});
        return code;
    });
}

Task<QString> SignInService::recover(QString code, QString wanted)
{
    return m_chain.run(recoverPassword, {}, useRecoveryCode(std::move(code), std::move(wanted)));
}

Task<QString> SignInService::useRecoveryCode(QString code, QString wanted)
{
    const QString hash = co_await hashNewPassword(&m_runtime.cpu, wanted);
    co_return co_await m_book.write([&](Transaction& tx) {
        const std::optional<Operator> owner = findOperator(loadOperators(tx), tx.context().operatorName());
        if (!owner || digestOfRecoveryCode(code) != recoveryCodeDigest(tx))
            throw Error::denied(Text::tr("The name or the recovery code is wrong. A code works only once."));
        storeOwnPassword(tx, *owner, hash);
        QString next = storeNewRecoveryCode(tx);
        auditSuccess(tx, recoverPassword.name, {});
        return next;
    });
}

void SignInService::storeOwnPassword(Transaction& tx, const Operator& owner, const QString& hash)
{
    const Operator changed = withPassword(tx, owner, hash, false);
    storeOperator(tx, changed);
    m_access.signIn(changed);
    adoptOnCommit(tx, m_access);
}

} // namespace diwan
