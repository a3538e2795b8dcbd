#include "services/banking/bank_accounts.h"

#include "services/banking/bank_records.h"

namespace diwan {

bool mayBeOneAccount(const QString& one, const QString& other)
{
    constexpr qsizetype telling = 6;
    const auto endOfNumber = [](QString name) {
        return name.removeIf([](QChar c) { return !c.isDigit(); }).right(telling);
    };
    const QString first = endOfNumber(one);
    const QString second = endOfNumber(other);
    return first.endsWith(second) || second.endsWith(first);
}

void noteOneAccount(Transaction& tx, JobId job, const QString& one, const QString& other)
{
    tx.insert({"bank_account_alias", {"job_id", "account", "other"}}, {job, one, other});
}

QList<QStringList> accountsOf(const Reader& reader, const QList<BankStatement>& statements)
{
    std::map<QString, QString> joinedTo;
    const auto firstNameOf = [&joinedTo](QString name) {
        while (joinedTo.try_emplace(name, name).first->second != name)
            name = joinedTo[name];
        return name;
    };
    const auto join = [&](const QString& one, const QString& other) {
        const QString first = firstNameOf(one);
        joinedTo[firstNameOf(other)] = first;
    };
    for (Rows rows = reader.query("SELECT account, other FROM bank_account_alias a WHERE " + importStands("a"));
         rows.next();)
        join(rows.text(0), rows.text(1));

    std::map<qint64, QString> byBalance;
    for (const BankStatement& statement : statements) {
        firstNameOf(statement.account);
        for (const std::optional<Money>& balance : {statement.opening, statement.closing}) {
            if (!balance || balance->isZero())
                continue;
            const QString& other = byBalance.try_emplace(balance->minorUnits(), statement.account).first->second;
            if (mayBeOneAccount(other, statement.account))
                join(other, statement.account);
        }
    }
    QMap<QString, QStringList> accounts;
    for (const auto& [name, next] : joinedTo)
        accounts[firstNameOf(name)] += name;
    return accounts.values();
}

} // namespace diwan
