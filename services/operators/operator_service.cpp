#include "services/operators/operator_service.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/rules.h"
#include "services/access/passwords.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/operators/sign_in_service.h"

namespace diwan {

namespace {

constexpr Operation addAnOperator = declared("operators.add");
constexpr Operation changeARole = declared("operators.role");
constexpr Operation resetAPassword = declared("operators.reset");
constexpr Operation removeAnOperator = declared("operators.remove");
constexpr Operation renewTheCode = declared("operators.recovery-code");
constexpr TextField<OperatorRequest> operatorFields[]{{"operator", &OperatorRequest::name},
                                                      {"role", &OperatorRequest::role}};
constexpr qsizetype mostOperators = 500;

Operator requireOperator(const Reader& reader, const QString& name)
{
    if (const std::optional<Operator> found = findOperator(loadOperators(reader), name.trimmed()))
        return *found;
    throw Error::refused("unknown-operator", Text::tr("The book has no operator named %1.").arg(printable(name)));
}

void requireAnotherAdministrator(const Reader& reader, const Operator& leaving)
{
    constexpr OperatorRole administrator = OperatorRole::Administrator;
    if (leaving.role == administrator && std::ranges::count(loadOperators(reader), administrator, &Operator::role) == 1)
        throw Error::refused("last-administrator",
                             Text::tr("%1 is the last administrator. Appoint another first.").arg(leaving.name));
}

void requirePasswordsInUse(const Reader& reader)
{
    if (!needPasswords(loadOperators(reader)))
        throw Error::refused("no-password",
                             Text::tr("Set a password of your own first. Without one, anybody could act as you."));
}

} // namespace

Checked<OperatorRequest::Valid> OperatorRequest::check(Validator& validator) const
{
    const auto called = validator.required("name", name, Constraint(parseOperatorName));
    return combineInto<Valid>(called, validator.required("role", role, rule::oneOf<OperatorRole>));
}

OperatorService::OperatorService(Runtime& runtime, OperationChain& chain, Book& book, AccessControl& access)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_access(access)
{
    chain.whenApproved(addAnOperator, [this](const QJsonObject& kept) {
        const OperatorRequest request = requestFrom(kept, operatorFields);
        return withoutResult(m_chain.run(addAnOperator, keepFields(request, operatorFields),
                                         storeAddition(request, kept["hash"].toString())));
    });
    chain.whenApproved(resetAPassword, [this](const QJsonObject& kept) {
        const QString name = kept["operator"].toString();
        return withoutResult(
            m_chain.run(resetAPassword, {{"operator", name}}, storeReset(name, kept["hash"].toString())));
    });
    chain.whenApproved(changeARole, [this](const QJsonObject& kept) {
        return withoutResult(changeRole(requestFrom(kept, operatorFields)));
    });
    chain.whenApproved(removeAnOperator,
                       [this](const QJsonObject& kept) { return remove(kept["operator"].toString()); });
    chain.whenApproved(renewTheCode,
                       [this](const QJsonObject& kept) { return setRecoveryCode(kept["digest"].toString()); });
}

Task<QList<Operator>> OperatorService::list()
{
    return m_chain.read(declared("operators.list"), loadOperators);
}

Task<Operator> OperatorService::withHashOf(QString password, std::function<Task<Operator>(QString)> store)
{
    co_await m_book.read("operators.read", requirePasswordsInUse);
    co_return co_await store(co_await hashNewPassword(&m_runtime.cpu, password));
}

Operator OperatorService::store(Transaction& tx, const Operator& changed, Operation operation)
{
    storeOperator(tx, changed);
    auditSuccess(tx, operation.name, {{"operator", changed.name}, {"role", codeOf(changed.role)}});
    adoptOnCommit(tx, m_access);
    return changed;
}

Task<Operator> OperatorService::add(OperatorRequest request, QString temporaryPassword)
{
    const QJsonObject arguments = keepFields(request, operatorFields);
    return m_chain.run(addAnOperator, arguments,
                       withHashOf(std::move(temporaryPassword),
                                  std::bind_front(&OperatorService::storeAddition, this, std::move(request))));
}

Task<Operator> OperatorService::storeAddition(OperatorRequest request, QString hash)
{
    co_return co_await m_book.write([&](Transaction& tx) {
        const auto [name, role] = validated(request, {});
        const QList<Operator> all = loadOperators(tx);
        Violations violations;
        if (findOperator(all, name))
            violations.add("name", name, Text::tr("The book already has an operator of this name."));
        violations.throwIfAny();
        if (all.size() >= mostOperators)
            throw Error::refused("too-many", Text::tr("A book has at most %1 operators.").arg(mostOperators));
        QJsonObject kept = keepFields(request, operatorFields);
        kept.insert("hash", hash);
        requireFourEyes(tx, {addAnOperator.name, kept, {}, {{"operator", name}, {"role", codeOf(role)}}});
        return store(tx, withPassword(tx, {name, role}, hash, true), addAnOperator);
    });
}

Task<Operator> OperatorService::changeRole(OperatorRequest request, Seen seen)
{
    const QJsonObject typed = keepFields(request, operatorFields);
    auto change = [this, typed, request = std::move(request),
                   seen = std::move(seen)](Transaction& tx, const ValidationContext& context) {
        const auto [name, role] = validated(request, context);
        Operator changed = requireOperator(tx, name);
        if (changed.role == role)
            return changed;
        requireUnchanged(seen, {{"role", codeOf(changed.role)}});
        requireAnotherAdministrator(tx, changed);
        requireFourEyes(tx, {changeARole.name,
                             typed,
                             {},
                             {{"operator", changed.name}, {"role", codeOf(role)}, {"was", codeOf(changed.role)}}});
        changed.role = role;
        return store(tx, changed, changeARole);
    };
    return m_chain.write(changeARole, typed, std::move(change));
}

Task<Operator> OperatorService::resetPassword(QString name, QString temporaryPassword)
{
    const QJsonObject arguments{{"operator", name}};
    return m_chain.run(
        resetAPassword, arguments,
        withHashOf(std::move(temporaryPassword), std::bind_front(&OperatorService::storeReset, this, std::move(name))));
}

Task<Operator> OperatorService::storeReset(QString name, QString hash)
{
    co_return co_await m_book.write([&](Transaction& tx) {
        const Operator owner = requireOperator(tx, name);
        if (owner.name == tx.context().operatorName())
            throw Error::refused("own-password",
                                 Text::tr("Your own password is changed with the current one, and not reset."));
        requireFourEyes(tx, {resetAPassword.name,
                             {{"operator", owner.name}, {"hash", hash}},
                             {},
                             {{"operator", owner.name}, {"role", codeOf(owner.role)}}});
        return store(tx, withPassword(tx, owner, hash, true), resetAPassword);
    });
}

Task<> OperatorService::remove(QString name)
{
    const QJsonObject typed{{"operator", name}};
    return m_chain.write(
        removeAnOperator, typed, [this, typed, name = std::move(name)](Transaction& tx, const ValidationContext&) {
            const Operator leaving = requireOperator(tx, name);
            requireAnotherAdministrator(tx, leaving);
            requireFourEyes(
                tx, {removeAnOperator.name, typed, {}, {{"operator", leaving.name}, {"role", codeOf(leaving.role)}}});
            storeRemoval(tx, leaving.name);
            auditSuccess(tx, removeAnOperator.name, {{"operator", leaving.name}});
            adoptOnCommit(tx, m_access);
        });
}

Task<RecoveryCode> OperatorService::renewRecoveryCode()
{
    RecoveryCode renewed{newRecoveryCode()};
    try {
        co_await setRecoveryCode(digestOfRecoveryCode(renewed.code));
    } catch (const Error& error) {
        renewed.awaitedApproval = error.awaitedApproval();
        if (renewed.awaitedApproval == 0)
            throw;
    }
    co_return renewed;
}

Task<> OperatorService::setRecoveryCode(QString digest)
{
    return m_chain.write(renewTheCode, {}, [digest = std::move(digest)](Transaction& tx, const ValidationContext&) {
        requirePasswordsInUse(tx);
        requireFourEyes(tx, {renewTheCode.name, {{"digest", digest}}});
        storeRecoveryCode(tx, digest);
        auditSuccess(tx, renewTheCode.name, {});
    });
}

} // namespace diwan
