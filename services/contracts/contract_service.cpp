#include "services/contracts/contract_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/contracts/contract_notices.h"
#include "services/contracts/event_approval.h"
#include "services/contracts/event_audit.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/payments/request_keys.h"
#include "services/payments/settling.h"

namespace diwan {

namespace {

constexpr QLatin1String contractPurpose("contract");
constexpr int mostWaitsForOtherCards = 20;

ContractView viewOf(const Reader& reader, const Contract& contract, QDate day)
{
    return {.contract = contract, .date = day, .card = savedCardOf(reader, contract.id)};
}

/// As it stood when this event had just been recorded.
ContractView viewAfter(const Reader& reader, Contract contract, int eventNumber)
{
    contract.events = contract.events.mid(0, eventNumber);
    return viewOf(reader, contract, contract.events.last().date);
}

// What a key is answered with names the contract too, so that another record's key is not taken for a payment's.
QString answerFor(const Contract& contract)
{
    return topicOf(contract) + u'/' + QString::number(contract.events.size());
}

/// Zero unless the answer is of this contract.
int eventNumberIn(const Contract& contract, const QString& answer)
{
    return answer.section(u'/', 0, 0) == topicOf(contract) ? answer.section(u'/', 1).toInt() : 0;
}

int findPayment(const Reader& reader, const Contract& contract, const QString& keyOrNumber)
{
    // A key may be a number too, so "#7" always means the seventh entry.
    const bool isOnlyNumber = keyOrNumber.startsWith(u'#') && keyOrNumber.mid(1).toInt() > 0;
    const std::optional<KeyedAnswer> answer = isOnlyNumber ? std::nullopt : answerToKey(reader, keyOrNumber);
    int number = keyOrNumber.mid(isOnlyNumber ? 1 : 0).toInt();
    if (answer)
        number = eventNumberIn(contract, answer->intent ? settlementOf(reader, answer->intent).result : answer->result);
    if (number <= 0) {
        throw Error::refused(
            "unknown-payment",
            Text::tr("Contract %1 has no payment with the key %2. An entry can also be given by its number, as #7.")
                .arg(contract.number, printable(keyOrNumber)));
    }
    return number;
}

RequestKey keyOf(const EventRequest& request, const Contract& contract, const ContractEvent& event)
{
    return {request.key,
            {codeOf(event.kind), contract.number, request.date.isEmpty() ? QString() : isoText(event.date),
             event.amount.toString(), event.method ? codeOf(*event.method) : QString(), request.card,
             request.rebate.isEmpty() ? QString() : event.rebate.toString(), QString::number(event.months),
             isoText(event.firstDue), request.payment, event.reason}};
}

} // namespace

ContractService::ContractService(Book& book, OperationChain& chain, Payments& payments, Notices& notices)
    : m_book(book)
    , m_chain(chain)
    , m_payments(payments)
    , m_notices(notices)
{
    for (const EventKind kind : approvedEvents)
        chain.whenApproved(operationOf(kind),
                           [this](const QJsonObject& kept) { return withoutResult(record(eventRequestFrom(kept))); });
    // The rules were checked before the card was asked. Only payments can have come in since, and none overrules this.
    m_payments.registerPurpose(contractPurpose, [this](Transaction& tx, const Intent& intent) {
        Contract contract = loadContract(tx, intent.payment.details["contract"].toString());
        ContractEvent event = describedEvent(intent.payment.details);
        event.intent = intent.id;
        complete(tx, contract, event);
        return answerFor(contract);
    });
}

Task<ContractView> ContractService::create(ContractRequest request)
{
    const QJsonObject arguments{{"contract", request.number},
                                {"cost", request.terms.cost},
                                {"currency", request.terms.currency},
                                {"date", request.date}};
    const auto store = [this](ContractRequest::Valid checked) {
        return m_book.write([draft = std::move(checked)](Transaction& tx) {
            Contract contract = draft.contract;
            tx.describeAs("contract");
            contract.customerId = findOrAddParty(tx, Role::Customer, draft.customer);
            insertContract(tx, contract, findOrAddParty(tx, Role::Supplier, {contract.supplier}));
            auditLastEvent(tx, contract);
            contract.customerLanguage = languageNamed(findPerson(tx, contract.customerId).language);
            return ContractView{contract, contract.lastDate()};
        });
    };
    return m_chain.run(operationOf(EventKind::Promise), arguments, m_chain.validation(std::move(request)), store);
}

Task<ContractView> ContractService::record(EventRequest request)
{
    const QJsonObject arguments{{"contract", request.number}, {"date", request.date},       {"by", request.method},
                                {"amount", request.amount},   {"payment", request.payment}, {"rebate", request.rebate}};
    const auto check = [this, request] {
        Validator validator(m_chain.validationContext());
        const auto checked = request.check(validator);
        const bool isMethodBad = std::ranges::count(validator.violations().list(), u"by"_qs, &Violation::field) > 0;
        if (EventFields::of(request.kind).tender == EventFields::Tender::FromCustomer && !isMethodBad)
            m_payments.checkTender(validator, request.method, request.card);
        return validator.accept(checked);
    };
    const Operation operation = operationOf(request.kind);
    return m_chain.run(operation, arguments, taskOf(check),
                       std::bind_front(&ContractService::recordNow, this, std::move(request)));
}

ContractView ContractService::recordTransfer(Transaction& tx, EventRequest request)
{
    request.kind = EventKind::Payment;
    request.method = codeOf(PaymentMethod::Transfer);
    return begin(tx, request, validated(request, m_chain.validationContext()), false).view;
}

Task<ContractView> ContractService::recordNow(EventRequest request, EventRequest::Valid valid)
{
    for (int waits = 0;; ++waits) {
        const Begun begun = co_await m_book.write(
            [&](Transaction& tx) { return begin(tx, request, valid, waits < mostWaitsForOtherCards); });
        if (begun.awaited) {
            co_await m_payments.follow(begun.awaited);
            continue;
        }
        if (!begun.opened && !begun.repeated)
            co_return begun.view;
        const Settlement settlement =
            co_await (begun.opened ? m_payments.collect(*begun.opened) : m_payments.follow(begun.repeated));
        if (settlement.status != IntentStatus::Completed)
            throw whyNotCompleted(settlement);
        // Money has moved, so neither a cancel nor a fault in reading it back may fail the call.
        Outcome<ContractView> stored =
            co_await m_book
                .read("contracts.show",
                      [&](const Reader& reader) {
                          const Contract now = loadContract(reader, valid.number);
                          return viewAfter(reader, now, eventNumberIn(now, settlement.result));
                      })
                .outcome();
        co_return stored.succeeded() ? stored.take() : begun.view;
    }
}

ContractService::Begun ContractService::begin(Transaction& tx, const EventRequest& request,
                                              const EventRequest::Valid& valid, bool mayWait)
{
    using enum EventKind;
    Contract contract = loadContract(tx, valid.number);
    ContractEvent event = request.eventFor(contract, m_chain.validationContext());
    const RequestKey key = keyOf(request, contract, event);
    if (const auto earlier = key.earlierAnswer(tx)) {
        const int number = earlier->intent ? int(contract.events.size()) : eventNumberIn(contract, earlier->result);
        return {.view = viewAfter(tx, contract, number), .repeated = earlier->intent};
    }
    // Money in hand is always taken. Anything else would be decided on a balance that is about to change.
    const bool isPayment = isAmong(event.kind, {Payment, LateChargePayment});
    if (const IntentId pending = pendingIntentOf(tx, topicOf(contract));
        pending && (!isPayment || event.method == PaymentMethod::Card)) {
        if (isPayment && mayWait && isBeingCollected(tx, m_book.claims(), pending))
            return {.view = viewOf(tx, contract, contract.lastDate()), .awaited = pending};
        throw Error::refused("payment-pending", Text::tr("A card payment for contract %1 is pending. It will be "
                                                         "recorded if the gateway made it; try again after that.")
                                                    .arg(contract.number));
    }
    if (!isPayment && request.entriesSeen != 0 && request.entriesSeen != contract.events.size()) {
        throw Error::refused("changed", Text::tr("Contract %1 has changed meanwhile, and nothing was done. Close this "
                                                 "form, and look at the contract again.")
                                            .arg(contract.number));
    }
    if (event.kind == Reversal)
        event.refersTo = findPayment(tx, contract, request.payment);
    event = admit(contract, event);
    if (!isAmong(event.kind, {Possession, HardshipStart, HardshipEnd}))
        requireOpenPeriod(tx, event.date);
    chooseCardToRefund(contract, event, request.isChargedBack);
    requireFourEyesFor(tx, request, contract, event);

    if (event.method != PaymentMethod::Card || event.amount.isZero()) {
        complete(tx, contract, event);
        key.remember(tx, {answerFor(contract)});
        return {viewOf(tx, contract, event.date)};
    }
    requireRoomInLedger(tx, contract.terms.price() + event.amount);
    diwan::Payment payment = paymentFor(tx, contract, event);
    if (!payment.isRefund())
        payment.card = m_payments.parseCard(request.card);
    const Intent opened = m_payments.open(tx, {payment}).front();
    key.remember(tx, {{}, opened.id});
    return {viewOf(tx, contract.with(event), event.date), opened};
}

Payment ContractService::paymentFor(const Reader& reader, const Contract& contract, const ContractEvent& event)
{
    Payment payment{contractPurpose, event.amount, describeEvent(contract, event), topicOf(contract)};
    if (event.refersTo == 0)
        return payment;
    payment.refundOf = gatewayReferenceOf(reader, contract.events.at(event.refersTo - 1).intent);
    if (payment.refundOf.isEmpty())
        throw Error::refused("not-by-card", Text::tr("The gateway gave no reference for this payment to refund."));
    return payment;
}

void ContractService::complete(Transaction& tx, Contract& contract, const ContractEvent& event)
{
    tx.describeAs("contract.step");
    appendEvent(tx, contract, event);
    // Otherwise the next collection would charge the card again at once.
    if (event.kind == EventKind::Reversal && contract.events.at(event.refersTo - 1).intent)
        forgetCard(tx, contract.id);
    if (const auto notice = noticeOfLastEvent(tx, contract, m_book.identity().name))
        m_notices.queue(tx, *notice);
    auditLastEvent(tx, contract);
}

Task<ContractView> ContractService::show(QString number, QString date)
{
    return m_chain.read(declared("contracts.show"),
                        [this, number = std::move(number), date = std::move(date)](const Reader& reader) {
                            Validator validator(m_chain.validationContext());
                            const QDate day = validator.accept(checkDate(validator, date));
                            return viewOf(reader, loadContract(reader, printable(number)), day);
                        });
}

Task<SettlementView> ContractService::settlement(QString number, QString date, QString rebate)
{
    auto quote = [this, number = std::move(number), date = std::move(date),
                  rebate = std::move(rebate)](const Reader& reader) {
        const Contract contract = loadContract(reader, printable(number));
        const Constraint inUnit([&contract](Decimal sum) { return Money::exactly(sum, contract.currency()); });
        Validator validator(m_chain.validationContext());
        const auto granted = validator.optional("rebate", rebate, rule::number | rule::notNegative | inUnit);
        const ContractView view = viewOf(reader, contract, validator.accept(checkDate(validator, date)));
        return SettlementView{view, quoteSettlement(contract, view.standing, validator.accept(granted))};
    };
    return m_chain.read(declared("contracts.settlement"), std::move(quote));
}

} // namespace diwan
