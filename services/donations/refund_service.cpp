#include "services/donations/refund_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/donations/donation_records.h"
#include "services/donations/donor_papers.h"
#include "services/funds/fund_records.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/payments/request_keys.h"
#include "services/payments/settling.h"

namespace diwan {
namespace {

constexpr Operation refundDonation = declared("donations.refund");
constexpr TextField<RefundRequest> refundFields[]{{"donation", &RefundRequest::donation},
                                                  {"amount", &RefundRequest::amount},
                                                  {"by", &RefundRequest::method},
                                                  {"reason", &RefundRequest::reason},
                                                  {"key", &RefundRequest::key}};

void requireLeft(const StoredGift& gift, const Money& amount)
{
    if (gift.left().isZero())
        throw Error::refused("nothing-left", Text::tr("Donation %1 has been refunded in full: %2 is left.")
                                                 .arg(gift.receipt, gift.left().toStringWithCode()));
    if (amount > gift.left())
        throw Error::refused(
            "beyond-the-gift",
            Text::tr("Only %1 of donation %2 is left to refund.").arg(gift.left().toStringWithCode(), gift.receipt));
}

Money amountAsked(const StoredGift& gift, const RefundRequest& request, const RefundRequest::Valid& valid)
{
    if (!valid.amount)
        return gift.left();
    Violations violations;
    const auto amount = violations.read("amount", request.amount, [&](const QString&) {
        return Money::exactly(*valid.amount, gift.left().currency());
    });
    violations.throwIfAny();
    return amount.value();
}

/// An approver must not hear "done" of a refund that the gateway has yet to confirm.
Task<> unlessPending(Task<Refund> refunding)
{
    if ((co_await refunding).isPending)
        throw whyNotCompleted({.isRefund = true});
}

} // namespace

Checked<RefundRequest::Valid> RefundRequest::check(Validator& validator) const
{
    validator.required("donation", donation, rule::label);
    const auto sum = validator.optional("amount", amount, rule::number | rule::positive);
    const auto by = validator.optional("by", method, rule::oneOf<PaymentMethod>);
    const auto why = validator.required("reason", reason, rule::label);
    checkRequestKey(validator, key);
    return combineInto<Valid>(sum, by, why);
}

RefundService::RefundService(OperationChain& chain, Book& book, Payments& payments, Notices& notices)
    : m_chain(chain)
    , m_book(book)
    , m_payments(payments)
    , m_notices(notices)
{
    chain.whenApproved(refundDonation, [this](const QJsonObject& kept) {
        return unlessPending(refund(requestFrom(kept, refundFields)));
    });
    payments.registerPurpose(refundPurpose, [this](Transaction& tx, const Intent& intent) {
        const Payment& payment = intent.payment;
        record(tx, findGift(tx, payment.details["receipt"].toString()), payment.amount, PaymentMethod::Card,
               payment.details["reason"].toString(), intent.id);
        return QString();
    });
}

Task<Refund> RefundService::refund(RefundRequest request)
{
    const QJsonObject arguments{{"donation", request.donation}, {"amount", request.amount}, {"by", request.method}};
    auto validation = m_chain.validation(request);
    return m_chain.run(refundDonation, arguments, std::move(validation),
                       std::bind_front(&RefundService::refundNow, this, std::move(request)));
}

Task<Refund> RefundService::refundNow(RefundRequest request, RefundRequest::Valid valid)
{
    const Begun begun = co_await m_book.write([&](Transaction& tx) { return begin(tx, request, valid); });
    Settlement settlement{IntentStatus::Completed};
    if (begun.intent)
        settlement = co_await (begun.opened ? m_payments.collect(*begun.opened) : m_payments.follow(begun.intent));
    const bool isPending = settlement.status == IntentStatus::Pending;
    if (!isPending && settlement.status != IntentStatus::Completed)
        throw whyNotCompleted(settlement);
    // Money has moved, so nothing may now fail the call.
    Outcome<Money> left = co_await m_book
                              .write([&](Transaction& tx) {
                                  if (isPending)
                                      auditFailure(tx, refundDonation.name,
                                                   {{"receipt", begun.receipt}, {"amount", begun.amount.toString()}},
                                                   whyNotCompleted(settlement));
                                  return findGift(tx, begun.receipt).left();
                              })
                              .outcome();
    co_return Refund{begun.receipt, begun.amount, left.succeeded() ? left.take() : Money::zero(begun.amount.currency()),
                     isPending};
}

RefundService::Begun RefundService::begin(Transaction& tx, const RefundRequest& request,
                                          const RefundRequest::Valid& valid)
{
    const StoredGift gift = findGift(tx, request.donation);
    const Donation& donation = gift.donation;
    const PaymentMethod method = valid.method.value_or(donation.method);
    const RequestKey key(request.key,
                         {refundDonation.name, gift.receipt, valid.amount ? valid.amount->toString() : QString(),
                          codeOf(method), valid.reason});
    if (const auto earlier = key.earlierAnswer(tx))
        return {gift.receipt, Money::parse(earlier->result, donation.amount.currency()), earlier->intent};

    const QString subject = "refund:" + gift.receipt;
    if (pendingIntentOf(tx, subject))
        throw Error::refused("refund-pending",
                             Text::tr("An earlier refund of donation %1 is not confirmed yet.").arg(gift.receipt));
    const Money amount = amountAsked(gift, request, valid);
    const QDate today = m_chain.validationContext().today;
    requireLeft(gift, amount);
    requireRefundable(tx, loadFund(tx, donation.fund), amount, today, today);
    const QString charge = gatewayReferenceOf(tx, donation.intent);
    if (method == PaymentMethod::Card && charge.isEmpty())
        throw Error::refused(
            "not-by-card",
            Text::tr("Diwan charged no card for this gift. Refund it in cash, or by transfer or cheque."));
    requireFourEyes(
        tx, {refundDonation.name,
             keepFields(request, refundFields),
             amount,
             {{"receipt", gift.receipt}, {"fund", donation.fund}, {"by", codeOf(method)}, {"reason", valid.reason}},
             request.key});

    if (method != PaymentMethod::Card) {
        record(tx, gift, amount, method, valid.reason, {});
        key.remember(tx, {amount.toString()});
        return {gift.receipt, amount};
    }
    const QJsonObject details{{"receipt", gift.receipt}, {"fund", donation.fund}, {"reason", valid.reason}};
    const Intent opened = m_payments.open(tx, {{refundPurpose, amount, details, subject, {}, charge}}).front();
    key.remember(tx, {amount.toString(), opened.id});
    return {gift.receipt, amount, opened.id, opened};
}

void RefundService::record(Transaction& tx, const StoredGift& gift, const Money& amount, PaymentMethod method,
                           const QString& reason, IntentId intent)
{
    static const Table table{"refund", {"donation_id", "amount", "date", "method", "reason", "intent_id"}};
    requireLeft(gift, amount);
    tx.describeAs("refund");
    const QDate today = inOpenPeriod(tx, std::max(m_chain.validationContext().today, gift.donation.date));
    const QString& fund = gift.donation.fund;
    JournalEntry entry{today, "refund",
                       tx.insert(table, {gift.id, amount.minorUnits(), today, method, reason, intent})};
    postToLedger(tx, entry.move(amount, account::donations + fund, account::holding(method), fund));
    m_notices.queue(tx, DonorPapers(tx, m_book.identity()).refundNotice(gift, amount));
    auditSuccess(tx, refundDonation.name,
                 {{"receipt", gift.receipt},
                  {"amount", amount.toString()},
                  {"currency", amount.currency().code()},
                  {"by", codeOf(method)},
                  {"reason", reason}});
    tx.publish(DonationsRecorded());
}

} // namespace diwan
