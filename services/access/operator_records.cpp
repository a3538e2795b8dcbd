#include "services/access/operator_records.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

namespace {

const Table& operatorTable()
{
    static const Table table{"operator", {"name", "role", "password", "temporary"}};
    return table;
}

OperatorRole storedRole(const QString& code)
{
    if (const auto role = Violations().read({}, code, parseCode<OperatorRole>))
        return *role;
    throw Error::failed("damaged", Text::tr("The book is damaged: an operator has a role that does not exist."));
}

QString waitInWords(qint64 seconds)
{
    return seconds < 120 ? Text::tr("%1 s").arg(seconds) : Text::tr("%1 min").arg((seconds + 59) / 60);
}

} // namespace

QList<Operator> loadOperators(const Reader& reader)
{
    QList<Operator> operators;
    for (Rows rows = reader.query("SELECT o.name, role, password, temporary FROM operator o JOIN "
                                  "(SELECT MIN(id) AS first, MAX(id) AS last FROM operator GROUP BY name) AS rows_of "
                                  "ON o.id = last WHERE role IS NOT NULL ORDER BY first");
         rows.next();) {
        operators += Operator{rows.text(0), storedRole(rows.text(1)), rows.text(2), rows.integer(3) != 0};
    }
    return operators;
}

std::optional<Operator> findOperator(const QList<Operator>& operators, const QString& name)
{
    const QString wanted = name.normalized(QString::NormalizationForm_C);
    const auto found = std::ranges::find_if(
        operators, [&wanted](const Operator& each) { return each.name.compare(wanted, Qt::CaseInsensitive) == 0; });
    return found == operators.end() ? std::nullopt : std::optional(*found);
}

bool needPasswords(const QList<Operator>& operators)
{
    return operators.size() != 1 || !operators.first().password.isEmpty();
}

void storeOperator(Transaction& tx, const Operator& changed)
{
    tx.insert(operatorTable(),
              {changed.name, changed.role, Value::orNull(changed.password), changed.hasTemporaryPassword});
    tx.publish(OperatorsChanged());
}

void storeRemoval(Transaction& tx, const QString& name)
{
    tx.insert(operatorTable(), {name, Value(), Value(), false});
    tx.execute("DELETE FROM credential WHERE name = ?", {name});
    tx.publish(OperatorsChanged());
}

Operator withPassword(Transaction& tx, Operator owner, const QString& hash, bool isTemporary)
{
    tx.execute("INSERT INTO credential (name, hash, failures) VALUES (?, ?, 0) "
               "ON CONFLICT (name) DO UPDATE SET hash = excluded.hash, failures = 0, failed = NULL",
               {owner.name, hash});
    owner.password = Digest().add(hash).hex();
    owner.hasTemporaryPassword = isTemporary;
    return owner;
}

QString passwordHashOf(const Reader& reader, const Operator& owner)
{
    Rows row = reader.query("SELECT hash FROM credential WHERE name = ?", {owner.name});
    return row.next() && Digest().add(row.text(0)).hex() == owner.password ? row.text(0) : QString();
}

std::chrono::seconds delayAfter(qint64 failures)
{
    using namespace std::chrono_literals;
    constexpr qint64 freeAttempts = 3;
    if (failures < freeAttempts)
        return 0s;
    return std::min<std::chrono::seconds>(5s * (1 << std::min<qint64>(failures - freeAttempts, 16)), 15min);
}

std::optional<Error> judgeAttempt(Transaction& tx, const QString& name, bool isRight)
{
    qint64 failures = 0;
    QDateTime failed;
    if (Rows row = tx.query("SELECT failures, failed FROM credential WHERE name = ?", {name}); row.next()) {
        failures = row.integer(0);
        failed = row.time(1);
    }
    const auto store = [&](qint64 count) {
        tx.execute("UPDATE credential SET failures = ?, failed = ? WHERE name = ?", {count, tx.now(), name});
    };
    // A clock that was set back must not make the wait longer than it is.
    if (failures > 0 && failed > tx.now()) {
        failed = tx.now();
        store(failures);
    }
    if (const qint64 left = delayAfter(failures).count() - failed.secsTo(tx.now()); failures > 0 && left > 0)
        return Error::denied(Text::tr("Too many wrong passwords. Try again in %1.").arg(waitInWords(left)));
    store(isRight ? 0 : failures + 1);
    if (isRight)
        return std::nullopt;
    const qint64 delay = delayAfter(failures + 1).count();
    return Error::denied(delay == 0
                             ? Text::tr("The name or the password is wrong.")
                             : Text::tr("The name or the password is wrong. Try again in %1.").arg(waitInWords(delay)));
}

QString recoveryCodeDigest(const Reader& reader)
{
    Rows row = reader.query("SELECT digest FROM recovery_code ORDER BY id DESC LIMIT 1");
    return row.next() ? row.text(0) : QString();
}

void storeRecoveryCode(Transaction& tx, const QString& digest)
{
    tx.insert({"recovery_code", {"digest"}}, {digest});
}

QStringList operatorProblems(const Reader& reader)
{
    QStringList problems;
    for (const Operator& each : loadOperators(reader)) {
        if (!each.password.isEmpty() && passwordHashOf(reader, each).isEmpty())
            problems += Text::tr("The password of %1 has been changed from outside Diwan.").arg(each.name);
    }
    return problems;
}

} // namespace diwan
