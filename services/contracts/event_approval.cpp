#include "services/contracts/event_approval.h"

#include "services/contracts/event_audit.h"

namespace diwan {

namespace {

constexpr TextField<EventRequest> eventFields[]{
    {"contract", &EventRequest::number}, {"date", &EventRequest::date},     {"by", &EventRequest::method},
    {"card", &EventRequest::card},       {"amount", &EventRequest::amount}, {"currency", &EventRequest::currency},
    {"reason", &EventRequest::reason},   {"key", &EventRequest::key},       {"rebate", &EventRequest::rebate},
    {"payment", &EventRequest::payment}};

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
    QList<Term>& terms = proposal.terms;
    if (event.kind == EventKind::Sale) {
        proposal.amount = contract.standingOn(event.date).price();
        proposal.isRoutine = !isAboveActivationLimit(tx, *proposal.amount);
        terms += Term{"collected", event.amount.toStringWithCode()};
    } else if (event.kind == EventKind::Settlement) {
        const Money due = contract.standingOn(event.date).rebateDue;
        proposal.isRoutine = event.rebate <= due;
        terms << Term{"rebate", event.rebate.toStringWithCode()} << Term{"rebate-due", due.toStringWithCode()};
    } else if (event.kind == EventKind::Reversal) {
        terms << Term{"payment", u'#' + QString::number(event.refersTo)}
              << Term{"charged-back", request.isChargedBack ? u"yes"_qs : QString()};
    } else if (event.kind == EventKind::LateChargeWaiver) {
        terms += Term{"kind", codeOf(event.kind)};
    }
    terms << Term{"by", event.method ? codeOf(*event.method) : QString()} << dateTerm(request.date, event.date)
          << Term{"reason", event.reason};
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
