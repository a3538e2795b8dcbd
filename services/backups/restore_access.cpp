#include "services/backups/restore_access.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "services/access/access_control.h"
#include "services/access/passwords.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/storage/connection.h"

namespace diwan {

namespace {

constexpr Operation restoreABook = declared("book.restore");

QString nameAmong(const QList<Operator>& operators, const QString& claimed)
{
    if (claimed.isEmpty() && operators.size() == 1)
        return operators.first().name;
    return findOperator(operators, claimed).value_or(Operator{claimed}).name;
}

std::optional<Error> judgeClaim(Transaction& tx, const QString& name, const Claimant& claimant)
{
    const QList<Operator> operators = loadOperators(tx);
    const std::optional<Operator> asking = findOperator(operators, name);
    if (name.isEmpty())
        return Error::denied(
            Text::tr("Access denied: this book has several operators. Name one of its administrators."));
    if (!asking)
        return Error::denied(Text::tr("Access denied: %1 is not an operator of this book.").arg(printable(name)));
    if (needPasswords(operators)) {
        const QString password = claimant.password ? claimant.password() : QString();
        if (password.isEmpty())
            return Error::denied(Text::tr("Access denied: a restore needs the password of %1.").arg(name));
        if (std::optional<Error> denial = judgeAttempt(tx, name, matchesHash(password, passwordHashOf(tx, *asking))))
            return denial;
    }
    const QString why = whyRoleMayNot(*asking, restoreABook.permission);
    return why.isEmpty() ? std::nullopt : std::optional(Error::denied(why));
}

/// False if the book turns out too damaged to be asked.
bool judgeInBook(const BookLocation& book, const QString& name, const Claimant& claimant, const Clock& clock,
                 std::optional<Error>& denial)
{
    try {
        const auto connection = Store::visit(book, bookSchema(), Connection::Access::Write);
        const QStringList sealedTables = bookSchema().sealedTables();
        connection->inTransaction([&] {
            Transaction tx(*connection, sealedTables, CallContext::begin(name), clock.wallTime());
            denial = judgeClaim(tx, name, claimant);
            if (denial)
                auditFailure(tx, restoreABook.name, {}, *denial);
        });
        return true;
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Failed)
            throw;
        return denial.has_value();
    }
}

} // namespace

QList<Operator> operatorsOfBookAt(const BookLocation& book)
{
    try {
        return loadOperators(Reader(*Store::visit(book, bookSchema(), Connection::Access::Glance)));
    } catch (const Error&) {
        return {};
    }
}

QString admitToRestore(const Claimant& claimant, const BookLocation& book, BookCopy& backup, const Clock& clock)
{
    const QList<Operator> standing = operatorsOfBookAt(book);
    QString name = nameAmong(standing, claimant.name);
    // With nothing to count or to audit, what is there is kept untouched.
    if (!needPasswords(standing) && name == standing.first().name)
        return name;
    // Asked now, since a server would not leave its write lock with someone who is typing.
    if (book.isShared() && !standing.isEmpty() && claimant.password)
        claimant.password();
    std::optional<Error> denial;
    if (standing.isEmpty() || !judgeInBook(book, name, claimant, clock, denial)) {
        backup.change(CallContext::current(), [&](Transaction& tx) {
            name = nameAmong(loadOperators(tx), claimant.name);
            denial = judgeClaim(tx, name, claimant);
        });
    }
    if (denial)
        throw Error(*denial);
    return name;
}

} // namespace diwan
