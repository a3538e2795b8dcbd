#include "services/operations/four_eyes.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/access/operator_records.h"

namespace diwan {

namespace {

QStringList approversOf(const Reader& reader)
{
    QStringList names;
    for (const Operator& each : loadOperators(reader)) {
        if (permits(each.role, Permission::Approve))
            names += each.name;
    }
    return names;
}

QString whatHasChanged(const Approval& asked, const Proposal& now)
{
    if (asked.amount && now.amount && asked.amount != now.amount)
        return Text::tr("It was for %1, and would now be for %2.")
            .arg(asked.amount->toStringWithCode(), now.amount->toStringWithCode());
    return Text::tr("What it depends on has changed since it was asked for.");
}

void carryOutOnce(Transaction& tx, const Warrant& warrant, const Proposal& proposal)
{
    const Approval asked = loadApproval(tx, warrant.approval);
    if (!approversOf(tx).contains(warrant.approver))
        throw Error::denied(Text::tr("Access denied: %1 may no longer approve.").arg(warrant.approver));
    decideRequest(tx, asked.id, ApprovalStatus::Approved, warrant.approver);
    if (!asked.isFor(proposal)) {
        throw Error::refused(
            "changed", Text::tr("Request %1 was not carried out. %2 Reject it, so that it can be asked for again.")
                           .arg(QString::number(asked.id.value), whatHasChanged(asked, proposal)));
    }
    tx.setSignOff({{"approval", asked.id.value}, {"approved_by", warrant.approver}});
}

QList<Approval> waitingFor(const Reader& reader, const QString& operation)
{
    const PageRequest all{.limit = std::numeric_limits<qint64>::max(), .isExport = true};
    QList<Approval> waiting = listApprovals(reader, ApprovalFilter::Waiting, all).rows;
    waiting.removeIf([&operation](const Approval& each) { return each.operation != operation; });
    return waiting;
}

void approveAnothersWork(Transaction& tx, const Proposal& proposal)
{
    const QString& approver = tx.context().operatorName();
    for (const Approval& waiting : waitingFor(tx, proposal.operation)) {
        if (waiting.terms.value(0) == proposal.terms.value(0))
            decideRequest(tx, waiting.id, ApprovalStatus::Approved, approver);
    }
    tx.setSignOff({{"prepared_by", proposal.preparedBy}, {"approved_by", approver}});
}

// It may have been asked for while there was another approver, or a lower limit. A later one would do it again.
void withdrawTheSame(Transaction& tx, const Proposal& proposal)
{
    for (const Approval& waiting : waitingFor(tx, proposal.operation)) {
        if (waiting.isFor(proposal))
            decideRequest(tx, waiting.id, ApprovalStatus::Withdrawn, tx.context().operatorName(),
                          Text::tr("The same was done when it needed no approval."));
    }
}

} // namespace

NeedsApproval::NeedsApproval(Proposal proposal)
    : Error(Error::refused("awaiting-approval", Text::tr("This needs a second operator's approval.")))
    , m_proposal(std::move(proposal))
{
}

void requireFourEyes(Transaction& tx, Proposal proposal)
{
    proposal.terms.removeIf([](const Term& term) { return term.value.isEmpty(); });
    if (const Warrant* warrant = tx.context().warrant(); warrant && warrant->approval)
        return carryOutOnce(tx, *warrant, proposal);
    if (proposal.isRoutine)
        return withdrawTheSame(tx, proposal);
    const QString& asking = tx.context().operatorName();
    QStringList others = approversOf(tx);
    const bool mayApprove = others.removeOne(asking);
    if (mayApprove && !proposal.preparedBy.isEmpty() && proposal.preparedBy != asking)
        return approveAnothersWork(tx, proposal);
    if (!others.isEmpty())
        throw NeedsApproval(std::move(proposal));
    withdrawTheSame(tx, proposal);
    tx.setSignOff({{"self_approved", true}});
}

Term dateTerm(const QString& typed, QDate day)
{
    return {"date", typed.trimmed().isEmpty() ? QString() : isoText(day)};
}

} // namespace diwan
