#include "services/contracts/contract_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/fields.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/ledger/posting.h"
#include "services/parties/parties.h"
#include "services/payments/settling.h"

namespace diwan {

namespace {

/// The operation that brings a contract to each status.
constexpr std::array contractOperations{Operation("contracts.create", Permission::Write, Audited::Yes),
                                        Operation("contracts.purchase", Permission::Write, Audited::Yes),
                                        Operation("contracts.possess", Permission::Write, Audited::Yes),
                                        Operation("contracts.activate", Permission::Write, Audited::Yes)};
constexpr QLatin1String downPaymentPurpose("down-payment");

Operation operationReaching(ContractStatus status)
{
    return contractOperations.at(static_cast<size_t>(status));
}

QString topicOf(const Contract& contract)
{
    return "contract:" + QString::number(contract.id.value);
}

ContractView viewOf(const Contract& contract, QDate day)
{
    return {contract, day, contract.standingOn(day)};
}

void auditStep(Transaction& tx, const Contract& contract, const Step& step)
{
    const Terms& terms = contract.terms;
    QJsonObject arguments{{"contract", contract.number},   {"customer", contract.customerId.value},
                          {"date", isoText(step.date)},    {"currency", terms.cost.currency().code()},
                          {"cost", terms.cost.toString()}, {"price", terms.price().toString()}};
    if (step.status == ContractStatus::Active) {
        arguments.insert("down_payment", terms.downPayment.toString());
        arguments.insert("by", codeOf(step.method));
    }
    auditSuccess(tx, operationReaching(step.status).name, arguments);
}

Notice saleNotice(const Contract& contract, const QString& institution)
{
    const Terms& terms = contract.terms;
    return {topicOf(contract), contract.customerId, Text::tr("Contract %1 is active").arg(contract.number),
            Text::tr("%1 has sold you %2 for %3: its cost of %4 and a profit of %5. You paid %6 down. The first "
                     "instalment, %7, is due on %8.")
                .arg(institution, contract.asset, terms.price().toStringWithCode(), terms.cost.toStringWithCode(),
                     terms.profit.toStringWithCode(), terms.downPayment.toStringWithCode(),
                     terms.schedule.first().amount().toStringWithCode(), isoText(terms.schedule.first().due))};
}

} // namespace

ContractService::ContractService(Book& book, OperationChain& chain, Payments& payments, Notices& notices)
    : m_book(book)
    , m_chain(chain)
    , m_payments(payments)
    , m_notices(notices)
{
    m_payments.registerPurpose(downPaymentPurpose, [this](Transaction& tx, const Intent& intent) {
        const QJsonObject& details = intent.payment.details;
        Contract contract = loadContract(tx, details["contract"].toString());
        complete(tx, contract,
                 {ContractStatus::Active, parseIsoDate(details["date"].toString()), PaymentMethod::Card, intent.id});
        return contract.number;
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
            const QDate day = contract.steps.first();
            tx.describeAs("contract");
            contract.customerId = findOrAddParty(tx, Role::Customer, draft.customer);
            contract.id = insertContract(tx, contract, findOrAddParty(tx, Role::Supplier, {contract.supplier}));
            auditStep(tx, contract, {ContractStatus::Promised, day});
            return viewOf(contract, day);
        });
    };
    return m_chain.run(operationReaching(ContractStatus::Promised), arguments, m_chain.validation(std::move(request)),
                       store);
}

Task<ContractView> ContractService::purchase(StepRequest request)
{
    return advance(std::move(request), ContractStatus::Purchased);
}

Task<ContractView> ContractService::possess(StepRequest request)
{
    return advance(std::move(request), ContractStatus::Possessed);
}

Task<ContractView> ContractService::activate(StepRequest request)
{
    return advance(std::move(request), ContractStatus::Active);
}

Task<ContractView> ContractService::advance(StepRequest request, ContractStatus status)
{
    const QJsonObject arguments{{"contract", request.number}, {"date", request.date}, {"by", request.method}};
    return m_chain.run(operationReaching(status), arguments,
                       taskOf([this, request = std::move(request), status] { return check(request, status); }),
                       std::bind_front(&ContractService::take, this));
}

ContractService::CheckedStep ContractService::check(const StepRequest& request, ContractStatus status) const
{
    Validator validator(m_chain.validationContext());
    const auto asked = request.check(validator);
    const auto tender = m_payments.checkTender(validator, request.method, request.card);
    const auto step = [status](const StepRequest::Valid& valid, const Tender& paid) {
        return CheckedStep{valid.number, {status, valid.date, paid.method}, paid.card};
    };
    return validator.accept(combine(step, asked, tender));
}

Task<ContractView> ContractService::take(CheckedStep checked)
{
    const Step& step = checked.step;
    std::optional<Intent> intent;
    Contract contract = co_await m_book.write([&](Transaction& tx) {
        Contract loaded = loadContract(tx, checked.number);
        loaded.requireNextStep(step.status, step.date);
        if (hasPendingIntent(tx, topicOf(loaded))) {
            throw Error::refused("payment-pending", Text::tr("A card payment for contract %1 is pending. It becomes "
                                                             "active if the gateway took the money.")
                                                        .arg(loaded.number));
        }
        const Money& downPayment = loaded.terms.downPayment;
        if (step.status != ContractStatus::Active || step.method != PaymentMethod::Card || downPayment.isZero()) {
            complete(tx, loaded, step);
            return loaded;
        }
        requireRoomInLedger(tx, loaded.terms.price() + downPayment);
        const QJsonObject details{{"contract", loaded.number}, {"date", isoText(step.date)}};
        intent =
            m_payments.open(tx, {{downPaymentPurpose, downPayment, details, topicOf(loaded), checked.card}}).front();
        return loaded;
    });
    if (intent) {
        if (const Settlement settlement = co_await m_payments.collect(*intent);
            settlement.status != IntentStatus::Completed)
            throw whyNotCompleted(settlement);
        // Not read back: a cancel or a fault in that read would hide that the money was taken.
        contract.steps += step.date;
    }
    co_return viewOf(contract, step.date);
}

void ContractService::complete(Transaction& tx, Contract& contract, const Step& step)
{
    tx.describeAs("contract.step");
    recordStep(tx, contract, step);
    if (step.status == ContractStatus::Active)
        m_notices.queue(tx, saleNotice(contract, m_book.identity().name));
    auditStep(tx, contract, step);
}

Task<ContractView> ContractService::show(QString number, QString date)
{
    return m_chain.read(Operation("contracts.show"),
                        [this, number = std::move(number), date = std::move(date)](const Reader& reader) {
                            Validator validator(m_chain.validationContext());
                            const QDate day = validator.accept(checkDate(validator, date));
                            return viewOf(loadContract(reader, printable(number)), day);
                        });
}

} // namespace diwan
