#include "services/access/access_control.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"

namespace diwan {

QString whyRoleMayNot(const Operator& asking, Permission permission)
{
    if (permits(asking.role, permission))
        return {};
    const QString needed = permission == Permission::Administer ? Text::tr("This needs an administrator.")
                           : permission == Permission::Approve
                               ? Text::tr("This needs an approver or an administrator.")
                               : Text::tr("This needs an operator or an administrator.");
    return Text::tr("Access denied: %1 has the role %2. %3").arg(asking.name, wordFor(asking.role), needed);
}

AccessControl::Roster AccessControl::Roster::of(const Reader& reader)
{
    return {loadOperators(reader), reader.integer("SELECT MAX(id) FROM operator")};
}

AccessControl::AccessControl(const Book& book)
{
    book.readNow([this](const Reader& reader) { m_roster = Roster::of(reader); });
}

void AccessControl::adopt(const Roster& roster)
{
    const std::scoped_lock lock(m_mutex);
    if (roster.lastChange > m_roster.lastChange)
        m_roster = roster;
}

QList<Operator> AccessControl::operators() const
{
    const std::scoped_lock lock(m_mutex);
    return m_roster.operators;
}

QString AccessControl::resolve(const QString& name) const
{
    const QList<Operator> all = operators();
    if (name.isEmpty())
        return all.size() == 1 ? all.first().name : QString();
    return findOperator(all, name).value_or(Operator{name}).name;
}

bool AccessControl::may(const QString& name, Permission permission) const
{
    return whyNot(name, permission, true).isEmpty();
}

void AccessControl::require(const CallContext& call, const Operation& operation) const
{
    const Warrant* warrant = call.warrant();
    if (warrant && !warrant->approval)
        return;
    const bool isApproved = warrant && warrant->operation == operation.name;
    if (isApproved && call.operatorName() == systemOperator)
        return;
    if (const QString why = whyNot(call.operatorName(), operation.permission, !isApproved); !why.isEmpty())
        throw Error::denied(why);
}

QString AccessControl::whyNot(const QString& name, Permission permission, bool mustBeSignedIn) const
{
    if (permission == Permission::Anyone)
        return {};
    const std::scoped_lock lock(m_mutex);
    const std::optional<Operator> asking = findOperator(m_roster.operators, name);
    if (name.isEmpty())
        return Text::tr("Access denied: this book has several operators. Sign in as one of them.");
    if (!asking)
        return Text::tr("Access denied: %1 is not an operator of this book.").arg(printable(name));
    if (mustBeSignedIn && needPasswords(m_roster.operators)) {
        if (!m_provenPasswords.value(asking->name).contains(asking->password))
            return Text::tr("Access denied: %1 is not signed in.").arg(asking->name);
        if (asking->hasTemporaryPassword && permission != Permission::SignedIn)
            return Text::tr("Access denied: %1 has a temporary password, and must first choose their own.")
                .arg(asking->name);
    }
    return whyRoleMayNot(*asking, permission);
}

// The old password stays proven while a new one is being committed, so that no call falls between the two.
void AccessControl::signIn(const Operator& proven)
{
    const std::scoped_lock lock(m_mutex);
    m_provenPasswords[proven.name] += proven.password;
}

QStringList AccessControl::present() const
{
    if (!needsPassword())
        return {resolve({})};
    const std::scoped_lock lock(m_mutex);
    return m_provenPasswords.keys();
}

void AccessControl::signOut(const QString& name)
{
    const std::scoped_lock lock(m_mutex);
    m_provenPasswords.remove(name);
}

} // namespace diwan
