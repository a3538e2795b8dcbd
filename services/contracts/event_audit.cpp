#include "services/contracts/event_audit.h"

#include "models/calendar/dates.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

/// In the order of EventKind.
constexpr std::array<Operation, codes<EventKind>.size()> eventOperations{
    declared("contracts.create"),       declared("contracts.deposit"),    declared("contracts.purchase"),
    declared("contracts.pay-supplier"), declared("contracts.possess"),    declared("contracts.activate"),
    declared("contracts.cancel"),       declared("contracts.cancel"),     declared("contracts.import"),
    declared("contracts.pay"),          declared("contracts.pay"),        declared("contracts.settle"),
    declared("contracts.reverse"),      declared("contracts.refund"),     declared("contracts.discount"),
    declared("contracts.waive"),        declared("contracts.waive"),      declared("contracts.hardship"),
    declared("contracts.hardship"),     declared("contracts.reschedule"), declared("contracts.write-off")};

} // namespace

Operation operationOf(EventKind kind)
{
    return eventOperations.at(size_t(kind));
}

QJsonObject describeEvent(const Contract& contract, const ContractEvent& event)
{
    QJsonObject described{{"contract", contract.number}, {"customer", contract.customerId.value},
                          {"kind", codeOf(event.kind)},  {"date", isoText(event.date)},
                          {"reason", event.reason},      {"currency", contract.currency().code()}};
    const auto add = [&described](bool applies, const QString& key, const QJsonValue& value) {
        if (applies)
            described.insert(key, value);
    };
    const bool statesTerms = isAmong(event.kind, {EventKind::Promise, EventKind::Sale});
    add(statesTerms, "cost", contract.terms.cost.toString());
    add(statesTerms, "price", contract.terms.price().toString());
    add(!event.amount.isZero(), "amount", event.amount.toString());
    add(event.method.has_value(), "by", codeOf(event.method.value_or(PaymentMethod::Cash)));
    add(event.kind == EventKind::Settlement, "rebate", event.rebate.toString());
    add(event.months > 0, "months", event.months);
    add(event.months > 0, "first_due", isoText(event.firstDue));
    add(event.refersTo > 0, "payment", event.refersTo);
    add(event.number > 0, "entry", event.number);
    return described;
}

ContractEvent describedEvent(const QJsonObject& described)
{
    const Currency currency = Currency::parse(described["currency"].toString());
    return {.kind = parseCode<EventKind>(described["kind"].toString()),
            .date = parseIsoDate(described["date"].toString()),
            .amount = Money::parse(described["amount"].toString(), currency),
            .method = PaymentMethod::Card,
            .rebate = Money::parse(described["rebate"].toString("0"), currency),
            .refersTo = described["payment"].toInt(),
            .reason = described["reason"].toString()};
}

void auditLastEvent(Transaction& tx, const Contract& contract)
{
    const ContractEvent& event = contract.events.last();
    auditSuccess(tx, operationOf(event.kind).name, describeEvent(contract, event));
}

} // namespace diwan
