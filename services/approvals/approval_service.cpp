#include "services/approvals/approval_service.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"

namespace diwan {

namespace {

constexpr Operation changeLimit = declared("approvals.limit");
constexpr TextField<LimitRequest> limitFields[]{{"amount", &LimitRequest::amount},
                                                {"currency", &LimitRequest::currency}};

} // namespace

Checked<LimitRequest::Valid> LimitRequest::check(Validator& validator) const
{
    const auto number = validator.optional("amount", amount, rule::number | rule::notNegative);
    const auto inUnit = [](std::optional<Decimal> sum, Currency unit) {
        return Valid{unit, sum ? std::optional(Money::exactly(*sum, unit)) : std::nullopt};
    };
    return validator.across(number.field, inUnit, number, checkCurrency(validator, currency));
}

ApprovalService::ApprovalService(Runtime& runtime, OperationChain& chain, Book& book)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
{
    chain.whenApproved(changeLimit, [this](const QJsonObject& kept) {
        return withoutResult(setLimit(requestFrom(kept, limitFields)));
    });
}

Task<Page<Approval>> ApprovalService::list(ApprovalFilter filter, PageRequest page)
{
    return m_chain.read(declared("approvals.list"), [filter, page = std::move(page)](const Reader& reader) {
        return listApprovals(reader, filter, page);
    });
}

Task<Approval> ApprovalService::show(ApprovalId id)
{
    return m_chain.read(declared("approvals.list"), [id](const Reader& reader) { return loadApproval(reader, id); });
}

Task<Approval> ApprovalService::approve(ApprovalId id)
{
    return m_chain.run(declared("approvals.approve"), {{"approval", id.value}}, carryOut(id));
}

Task<Approval> ApprovalService::carryOut(ApprovalId id)
{
    const QString approver = CallContext::current().operatorName();
    QJsonObject request;
    Approval approval = co_await m_book.read("approvals.read", [&](const Reader& reader) {
        request = requestOf(reader, id);
        return loadApproval(reader, id);
    });
    if (approval.askedBy == approver)
        throw Error::denied(
            Text::tr("Access denied: request %1 is your own, so another operator must approve it.").arg(id.value));

    const auto warrant = std::make_shared<const Warrant>(Warrant{id, approval.operation, approver});
    co_await m_runtime.io.run("approvals.carry-out", m_chain.repeat(approval.operation, request),
                              CallContext::current().actingFor(approval.askedBy, warrant));
    // The work is done, so nothing may now fail the call. It has passed no gate if its key shows it done before.
    Outcome<Approval> decided = co_await m_book
                                    .write([&](Transaction& tx) {
                                        if (loadApproval(tx, id).status == ApprovalStatus::Waiting)
                                            decideRequest(tx, id, ApprovalStatus::Approved, approver);
                                        return loadApproval(tx, id);
                                    })
                                    .outcome();
    approval.status = ApprovalStatus::Approved;
    co_return decided.succeeded() ? decided.take() : approval;
}

Task<QList<ApprovalOutcome>> ApprovalService::approveAll(QList<ApprovalId> ids)
{
    QList<ApprovalOutcome> outcomes;
    for (const ApprovalId id : std::as_const(ids)) {
        const Outcome<Approval> outcome = co_await approve(id).outcome();
        outcomes +=
            ApprovalOutcome{id, outcome.succeeded() ? std::nullopt : std::optional(errorForOperator(outcome.error()))};
    }
    co_return outcomes;
}

Task<Approval> ApprovalService::reject(ApprovalId id, QString reason)
{
    auto decide = [id, reason = std::move(reason)](Transaction& tx, const ValidationContext& context) {
        Validator validator(context);
        const QString why = validator.accept(validator.required("reason", reason, rule::label));
        decideRequest(tx, id, ApprovalStatus::Rejected, tx.context().operatorName(), why);
        return loadApproval(tx, id);
    };
    return m_chain.write(declared("approvals.reject"), {{"approval", id.value}}, std::move(decide));
}

Task<Approval> ApprovalService::withdraw(ApprovalId id)
{
    return m_chain.write(
        declared("approvals.withdraw"), {{"approval", id.value}}, [id](Transaction& tx, const ValidationContext&) {
            const QString asker = loadApproval(tx, id).askedBy;
            if (asker != tx.context().operatorName())
                throw Error::denied(Text::tr("Access denied: only %1, who asked for it, can withdraw it.").arg(asker));
            decideRequest(tx, id, ApprovalStatus::Withdrawn, asker);
            return loadApproval(tx, id);
        });
}

Task<QList<Money>> ApprovalService::limits()
{
    return m_chain.read(declared("approvals.limits"), activationLimits);
}

Task<QList<Money>> ApprovalService::setLimit(LimitRequest request)
{
    const QJsonObject typed = keepFields(request, limitFields);
    auto store = [typed, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
        const auto [currency, limit] = validated(request, context);
        const QString shown = limit ? limit->toString() : u"none"_qs;
        requireFourEyes(tx, {changeLimit.name, typed, {}, {{"currency", currency.code()}, {"limit", shown}}});
        storeActivationLimit(tx, currency, limit);
        auditSuccess(tx, changeLimit.name, {{"currency", currency.code()}, {"limit", shown}});
        return activationLimits(tx);
    };
    return m_chain.write(changeLimit, typed, std::move(store));
}

} // namespace diwan
