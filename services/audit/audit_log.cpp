#include "services/audit/audit_log.h"

#include "models/keys/labels.h"
#include "services/runtime/trace.h"
#include "services/storage/digest.h"

namespace diwan {

namespace {

// What was refused may be anything that was typed, so it is cut to a length.
QString bounded(const QString& text, qsizetype longest)
{
    return printable(QStringView(text).left(longest));
}

QString argumentsText(const QJsonObject& arguments)
{
    QJsonObject kept;
    for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
        if (!argument->isString())
            kept.insert(argument.key(), argument.value());
        else if (const QString text = bounded(argument->toString(), 200); !text.isEmpty())
            kept.insert(argument.key(), text);
    }
    return jsonText(kept);
}

void appendEntry(Transaction& tx, const QString& operatorName, const QString& operation, const QJsonObject& arguments,
                 AuditOutcome outcome, const QString& message)
{
    static const Table entries{"audit_entry", hashedAuditColumns() + QStringList{"hash"}};
    const Seal seal = tx.takeSeal();
    const QStringList values{Value(tx.now()).text(),
                             bounded(operatorName, 200),
                             operation,
                             argumentsText(arguments),
                             codeOf(outcome),
                             bounded(message, 1000),
                             tx.context().trace(),
                             seal.rows,
                             seal.digest};
    Values row(values.cbegin(), values.cend());
    if (Rows head = tx.query("SELECT id, hash FROM audit_entry ORDER BY id DESC LIMIT 1"); head.next())
        row.emplace_back(auditHash(head.text(1), head.integer(0) + 1, values));
    else
        row.emplace_back(auditHash({}, 1, values));
    tx.insert(entries, row);
    tx.publish(AuditAppended());
    tx.describeAs(outcome == AuditOutcome::Success ? u"audited"_qs : u"audit"_qs);
    if (Trace* trace = tx.context().recording())
        trace->markSignificant();
}

} // namespace

void auditSuccess(Transaction& tx, const QString& operation, const QJsonObject& arguments)
{
    auditSuccessOf(tx.context().operatorName(), tx, operation, arguments);
}

void auditSuccessOf(const QString& operatorName, Transaction& tx, const QString& operation, QJsonObject arguments)
{
    for (auto note = tx.signOff().begin(); note != tx.signOff().end(); ++note)
        arguments.insert(note.key(), note.value());
    appendEntry(tx, operatorName, operation, arguments, AuditOutcome::Success, {});
}

void auditFailure(Transaction& tx, const QString& operation, const QJsonObject& arguments, const Error& error)
{
    QStringList sentences{error.summary()};
    for (Violation violation : error.violations().mid(0, 10)) {
        violation.value.clear();
        sentences += violation.describe();
    }
    const auto outcome = error.kind() == Error::Kind::Denied ? AuditOutcome::Denied : AuditOutcome::Error;
    appendEntry(tx, tx.context().operatorName(), operation, arguments, outcome, sentences.join(u' '));
}

const QStringList& hashedAuditColumns()
{
    static const QStringList columns{"time",    "operator", "operation",   "arguments",    "outcome",
                                     "message", "trace",    "sealed_rows", "sealed_digest"};
    return columns;
}

QString auditHash(const QString& previousHash, qint64 id, const QStringList& values)
{
    Digest digest;
    digest.add(previousHash).add(id);
    for (const QString& value : values)
        digest.add(value);
    return digest.hex();
}

} // namespace diwan
