// Who may do what, and who is signed in to this process. What is not permitted is denied. Thread-safe, and never waits.
#pragma once

#include "services/access/operation.h"
#include "services/access/operator_records.h"
#include "services/storage/book.h"

#include <QSet>

namespace diwan {

class AccessControl {
public:
    /// Blocks.
    explicit AccessControl(const Book& book);

    /// The operators as a snapshot has them. adopt() ignores one that is older than what it knows.
    struct Roster {
        QList<Operator> operators;
        qint64 lastChange = 0;

        static Roster of(const Reader& reader);
    };
    void adopt(const Roster& roster);

    [[nodiscard]] QList<Operator> operators() const;
    /// False only while the book has one operator, who has set none.
    [[nodiscard]] bool needsPassword() const { return needPasswords(operators()); }
    /// The name as the book spells it. An empty one means the book's only operator, and stays empty if it has more.
    [[nodiscard]] QString resolve(const QString& name) const;
    [[nodiscard]] bool may(const QString& name, Permission permission) const;
    /// Throws a denial.
    void require(const CallContext& call, const Operation& operation) const;

    /// They stay signed in until they sign out, or their password changes.
    void signIn(const Operator& proven);
    void signOut(const QString& name);
    /// Those who are signed in to this process, or the operator of a book that needs no password.
    [[nodiscard]] QStringList present() const;

private:
    [[nodiscard]] QString whyNot(const QString& name, Permission permission, bool mustBeSignedIn) const;

    mutable std::mutex m_mutex;
    Roster m_roster;
    QHash<QString, QSet<QString>> m_provenPasswords; ///< Their digests, by operator.
};

/// Empty if the role has the permission.
QString whyRoleMayNot(const Operator& asking, Permission permission);

} // namespace diwan
