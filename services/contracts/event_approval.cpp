#include "services/contracts/event_approval.h"

#include "services/contracts/event_audit.h"

namespace diwan {

namespace {

constexpr TextField<EventRequest> eventFields[]{
    {"contract", &EventRequest::number}, {"date", &EventRequest::date},     {"by", &EventRequest::method},
    {"card", &EventRequest::card},       {"amount", &EventRequest::amount}, {"currency", &EventRequest::currency},
    {"reason", &EventRequest::reason},   {"key", &EventRequest::key},       {"rebate", &EventRequest::rebate},
    {"payment", &EventRequest::payment}};

/// Money is often recorded a few days after it came. Any earlier, and its date could buy a larger rebate.
bool isLongBackdated(const Transaction& tx, const ContractEvent& event)
{
    return event.date.daysTo(tx.now().toLocalTime().date()) > 7;
}

/// Adds what is particular to the kind, and says whether the event is routine.
void describeKind(Proposal& proposal, const Transaction& tx, const Contract& contract, const ContractEvent& event)
{
    using enum EventKind;
    QList<Term>& terms = proposal.terms;
    if (event.kind == Sale) {
        proposal.amount = contract.standingOn(event.date).price();
        proposal.isRoutine = !isAboveActivationLimit(tx, *proposal.amount);
        terms += Term{"collected", event.amount.toStringWithCode()};
    } else if (isAmong(event.kind, {Cancellation, BrokenPromise})) {
        const Standing standing = contract.standingOn(event.date);
        proposal.amount = standing.cost - event.amount;
        proposal.isRoutine = standing.status == ContractStatus::Promised || !proposal.amount->isPositive();
        terms << Term{"kind", codeOf(event.kind)} << Term{"resold-for", event.amount.toStringWithCode()};
    } else if (event.kind == Payment) {
        const Money rebate = isLongBackdated(tx, event) ? contract.with(event).standingOn(event.date).rebate
                                                              - contract.standingOn(event.date).rebate
                                                        : Money::zero(contract.currency());
        proposal.isRoutine = !rebate.isPositive();
        terms += Term{"rebate", rebate.toStringWithCode()};
    } else if (event.kind == Settlement) {
        const Money due = contract.standingOn(event.date).rebateDue;
        proposal.isRoutine = event.rebate <= due && (due.isZero() || !isLongBackdated(tx, event));
        terms << Term{"rebate", event.rebate.toStringWithCode()} << Term{"rebate-due", due.toStringWithCode()};
    } else if (event.kind == Reversal) {
        terms += Term{"payment", u'#' + QString::number(event.refersTo)};
    } else if (event.kind == LateChargeWaiver) {
        terms += Term{"kind", codeOf(event.kind)};
    }
}

} // namespace

void requireFourEyesFor(Transaction& tx, const EventRequest& request, const Contract& contract,
                        const ContractEvent& event)
{
    if (std::ranges::count(approvedEvents, event.kind) == 0)
        return;
    Proposal proposal{.operation = operationOf(event.kind).name,
                      .request = keepFields(request, eventFields),
                      .amount = event.amount,
                      .terms = {{"contract", contract.number}, {"customer", contract.customer}},
                      .key = request.key};
    proposal.request.insert("kind", codeOf(event.kind));
    proposal.request.insert("charged_back", request.isChargedBack);
    describeKind(proposal, tx, contract, event);
    proposal.terms += QList<Term>{{"charged-back", request.isChargedBack ? u"yes"_qs : QString()},
                                  {"by", event.method ? codeOf(*event.method) : QString()},
                                  dateTerm(request.date, event.date),
                                  {"reason", event.reason}};
    requireFourEyes(tx, std::move(proposal));
}

EventRequest eventRequestFrom(const QJsonObject& kept)
{
    EventRequest request = requestFrom(kept, eventFields);
    request.kind = parseCode<EventKind>(kept["kind"].toString());
    request.isChargedBack = kept["charged_back"].toBool();
    return request;
}

} // namespace diwan
