#include "services/banking/bank_accounts.h"

#include "services/banking/bank_records.h"

namespace diwan {

bool mayBeOneAccount(const QString& one, const QString& other)
{
    const auto numberIn = [](QString name) {
        name.removeIf([](QChar c) { return !c.isDigit(); });
        return name.sliced(std::ranges::find_if(std::as_const(name), [](QChar c) { return c != u'0'; })
                           - name.cbegin());
    };
    const QString first = numberIn(one);
    const QString second = numberIn(other);
    if (first.isEmpty() && second.isEmpty())
        return one.contains(other) || other.contains(one);
    // A number that comes with its bank's code has other digits between the two in an IBAN.
    return first.endsWith(numberIn(other.section(u'/', -1))) || second.endsWith(numberIn(one.section(u'/', -1)));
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

    std::map<qint64, const BankStatement*> byClosing;
    for (const BankStatement& statement : statements) {
        firstNameOf(statement.account);
        const auto before = statement.opening ? byClosing.find(statement.opening->minorUnits()) : byClosing.end();
        if (before != byClosing.end() && before->second->leadsInto(statement))
            join(before->second->account, statement.account);
        if (statement.closing && !statement.closing->isZero())
            byClosing[statement.closing->minorUnits()] = &statement;
    }
    QMap<QString, QStringList> accounts;
    for (const auto& [name, next] : joinedTo)
        accounts[firstNameOf(name)] += name;
    return accounts.values();
}

} // namespace diwan
