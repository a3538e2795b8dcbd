#include "services/operations/approval_records.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/storage/listing.h"

#include <QJsonArray>

namespace diwan {

namespace {

constexpr qint64 mostWaiting = 1'000;
constexpr QLatin1String approvalsWithPapers("approval a JOIN approval_paper p ON p.approval_id = a.id");

QString termsText(const QList<Term>& terms)
{
    QJsonArray pairs;
    for (const Term& term : terms)
        pairs.append(QJsonArray{term.name, term.value});
    return jsonText({{"terms", pairs}});
}

QList<Term> termsIn(const QJsonObject& stored)
{
    QList<Term> terms;
    for (const QJsonValue pair : stored["terms"].toArray())
        terms += Term{pair[0].toString(), pair[1].toString()};
    return terms;
}

QString paperDigest(const QString& terms, const QString& request)
{
    return Digest().add(terms).hex() + Digest().add(request).hex();
}

/// A decided paper has only its terms left.
bool isPaperSound(const QString& digest, const QString& terms, const Value& request)
{
    return request.isNull() ? digest.startsWith(Digest().add(terms).hex())
                            : digest == paperDigest(terms, request.text());
}

QString changedPaper(qint64 id)
{
    return Text::tr("Request %1 has been changed from outside Diwan.").arg(id);
}

QJsonObject describeApproval(const Approval& approval)
{
    QJsonObject described{{"approval", approval.id.value}, {"operation", approval.operation}};
    if (approval.amount) {
        described.insert("amount", approval.amount->toString());
        described.insert("currency", approval.amount->currency().code());
    }
    return described;
}

Listing approvalListing()
{
    return Listing("a.id, a.operation, a.operator, a.asked, a.amount, a.currency, p.terms, d.status, d.operator, "
                   "d.decided, d.reason",
                   "approval a LEFT JOIN approval_paper p ON p.approval_id = a.id "
                   "LEFT JOIN approval_decision d ON d.approval_id = a.id")
        .sortKeys({{"", {"a.id"}}, {"asked", {"a.id"}}, {"amount", {"a.currency", "a.amount"}}});
}

Approval approvalIn(const Rows& row)
{
    return {.id = {row.integer(0)},
            .operation = row.text(1),
            .askedBy = row.text(2),
            .asked = row.time(3),
            .amount = row.isNull(4) ? std::nullopt : std::optional(row.money(4, 5)),
            .terms = termsIn(row.json(6)),
            .status = row.isNull(7) ? ApprovalStatus::Waiting : row.code<ApprovalStatus>(7),
            .decidedBy = row.text(8),
            .decided = row.time(9),
            .reason = row.text(10)};
}

void requireWaiting(const Approval& approval)
{
    if (approval.status != ApprovalStatus::Waiting) {
        throw Error::refused(
            "decided", Text::tr("Request %1 was already %2 by %3.")
                           .arg(QString::number(approval.id.value), wordFor(approval.status), approval.decidedBy));
    }
}

} // namespace

Filed fileRequest(Transaction& tx, const Proposal& proposal)
{
    static const Table table{"approval",
                             {"operation", "operator", "asked", "currency", "amount", "request_key", "digest"}};
    const QString terms = termsText(proposal.terms);
    const QString request = jsonText(proposal.request);
    const QString digest = paperDigest(terms, request);
    const std::optional<Money>& amount = proposal.amount;

    qint64 waiting = 0;
    for (Rows rows =
             tx.query("SELECT a.id, digest, request_key FROM " + approvalsWithPapers + " WHERE p.request IS NOT NULL");
         rows.next(); ++waiting) {
        const ApprovalId earlier{rows.integer(0)};
        const bool hasSameKey = !proposal.key.isEmpty() && rows.text(2) == proposal.key;
        if ((hasSameKey || rows.text(1) == digest) && loadApproval(tx, earlier).isFor(proposal))
            return {earlier, true};
        if (hasSameKey) {
            throw Error::refused(
                "key-reused",
                Text::tr("The key %1 belongs to request %2, which has other contents and is waiting for approval.")
                    .arg(proposal.key, rows.text(0)));
        }
    }
    if (waiting >= mostWaiting)
        throw Error::refused("too-many", Text::tr("%1 requests are waiting for approval already.").arg(waiting));

    const ApprovalId id{tx.insert(
        table, {proposal.operation, tx.context().operatorName(), tx.now(), amount ? Value(amount->currency()) : Value(),
                amount ? Value(amount->minorUnits()) : Value(), Value::orNull(proposal.key), digest})};
    tx.execute("INSERT INTO approval_paper (approval_id, terms, request) VALUES (?, ?, ?)", {id, terms, request});
    auditSuccess(tx, "approvals.request",
                 describeApproval({.id = id, .operation = proposal.operation, .amount = amount}));
    tx.publish(ApprovalsChanged());
    return {id};
}

void decideRequest(Transaction& tx, ApprovalId id, ApprovalStatus status, const QString& decidedBy,
                   const QString& reason)
{
    static const Table table{"approval_decision", {"approval_id", "status", "operator", "decided", "reason"}};
    const Approval approval = loadApproval(tx, id);
    requireWaiting(approval);
    tx.insert(table, {id, status, decidedBy, tx.now(), reason});
    // It may hold a card's token, or the hash of a password.
    tx.execute("UPDATE approval_paper SET request = NULL WHERE approval_id = ?", {id});
    QJsonObject arguments = describeApproval(approval);
    arguments.insert("asked_by", approval.askedBy);
    arguments.insert("reason", reason);
    const QString operation = status == ApprovalStatus::Approved   ? u"approvals.approve"_qs
                              : status == ApprovalStatus::Rejected ? u"approvals.reject"_qs
                                                                   : u"approvals.withdraw"_qs;
    auditSuccessOf(decidedBy, tx, operation, arguments);
    tx.publish(ApprovalsChanged());
}

void withdrawAllRequests(Transaction& tx, const QString& reason)
{
    for (const Approval& waiting :
         listApprovals(tx, ApprovalFilter::Waiting, {.limit = mostWaiting, .isExport = true}).rows)
        decideRequest(tx, waiting.id, ApprovalStatus::Withdrawn, tx.context().operatorName(), reason);
}

Approval loadApproval(const Reader& reader, ApprovalId id)
{
    const QList<Approval> found = approvalListing().where("a.id = ?", {id.value}).page(reader, {}, approvalIn).rows;
    if (found.isEmpty())
        throw Error::refused("unknown-request", Text::tr("There is no request %1.").arg(id.value));
    return found.first();
}

QJsonObject requestOf(const Reader& reader, ApprovalId id)
{
    requireWaiting(loadApproval(reader, id));
    Rows row = reader.query("SELECT digest, terms, request FROM " + approvalsWithPapers + " WHERE a.id = ?", {id});
    if (!row.next() || row.isNull(2) || !isPaperSound(row.text(0), row.text(1), row.value(2)))
        throw Error::refused("tampered", changedPaper(id.value));
    return row.json(2);
}

Page<Approval> listApprovals(const Reader& reader, ApprovalFilter filter, const PageRequest& page)
{
    Listing listing = approvalListing();
    if (filter == ApprovalFilter::Waiting)
        listing.where("p.request IS NOT NULL");
    else if (filter == ApprovalFilter::Decided)
        listing.where("d.id IS NOT NULL");
    return listing.page(reader, page, approvalIn);
}

QStringList approvalProblems(const Reader& reader)
{
    QStringList problems;
    for (Rows rows = reader.query("SELECT a.id, digest, terms, request, d.id FROM approval a "
                                  "LEFT JOIN approval_paper p ON p.approval_id = a.id "
                                  "LEFT JOIN approval_decision d ON d.approval_id = a.id");
         problems.size() < 20 && rows.next();) {
        if (rows.isNull(3) == rows.isNull(4) || !isPaperSound(rows.text(1), rows.text(2), rows.value(3)))
            problems += changedPaper(rows.integer(0));
    }
    return problems;
}

QList<Money> activationLimits(const Reader& reader)
{
    QList<Money> limits;
    for (Rows rows = reader.query("SELECT amount, currency FROM activation_limit WHERE amount IS NOT NULL AND id IN "
                                  "(SELECT MAX(id) FROM activation_limit GROUP BY currency) ORDER BY currency");
         rows.next();) {
        limits += rows.money(0, 1);
    }
    return limits;
}

void storeActivationLimit(Transaction& tx, Currency currency, const std::optional<Money>& limit)
{
    tx.insert({"activation_limit", {"currency", "amount"}}, {currency, limit ? Value(limit->minorUnits()) : Value()});
    tx.publish(ApprovalsChanged());
}

bool isAboveActivationLimit(const Reader& reader, const Money& price)
{
    const QList<Money> limits = activationLimits(reader);
    const auto own = std::ranges::find(limits, price.currency(), &Money::currency);
    return own == limits.end() ? !limits.isEmpty() : price > *own;
}

} // namespace diwan
