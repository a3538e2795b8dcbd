#include "services/payments/unsettled_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"

#include <QRegularExpression>

namespace diwan {

namespace {

constexpr Operation rulePayment = declared("payments.rule");
constexpr Operation returnPayment = declared("payments.return");
constexpr QLatin1String returnPurpose("return");

void requireStatus(const Reader& reader, IntentId id, IntentStatus wanted)
{
    if (const IntentStatus status = settlementOf(reader, id).status; status != wanted) {
        throw Error::refused("wrong-status", Text::tr("The status of payment %1 is %2, and not %3.")
                                                 .arg(QString::number(id.value), wordFor(status), wordFor(wanted)));
    }
}

void requirePossible(const Reader& reader, IntentId id, const Ruling::Valid& ruling)
{
    if (const QString known = gatewayReferenceOf(reader, id); !known.isEmpty() && ruling.reference != known) {
        throw Error::refused(
            "at-the-gateway",
            Text::tr("The gateway has this payment as %1, and may yet complete it. To stop it, cancel it there.")
                .arg(known));
    }
    if (const qint64 other = reader.integer("SELECT id FROM payment_intent WHERE gateway_reference = ? AND id <> ?",
                                            {ruling.reference, id}))
        throw Error::refused("reference-in-use", Text::tr("That is the gateway's id of payment %1.").arg(other));
}

QString completeReturn(Transaction& tx, const Intent& refund)
{
    const IntentId held{refund.payment.details["payment"].toInteger()};
    requireStatus(tx, held, IntentStatus::Suspense);
    storeSettlement(tx, held, {IntentStatus::Returned}, refund.payment.refundOf);
    JournalEntry entry{inOpenPeriod(tx, tx.now().toLocalTime().date()), "payment_intent", refund.id.value};
    postToLedger(tx, entry.move(refund.payment.amount, account::suspense, account::holding(PaymentMethod::Card)));
    auditSuccess(tx, returnPayment.name, describeIntent(loadIntent(tx, held)));
    return {};
}

Task<> unlessUnconfirmed(Task<Settlement> returning)
{
    if (const Settlement settlement = co_await returning; settlement.status != IntentStatus::Completed)
        throw whyNotCompleted(settlement);
}

} // namespace

Checked<Ruling::Valid> Ruling::check(Validator& validator) const
{
    static const QRegularExpression form(R"(\A[\w-]{1,100}\z)");
    constexpr const char* message = QT_TRANSLATE_NOOP("Text", "Give the gateway's id of the payment, such as pi_….");
    const auto found = validator.required("as", finding, rule::oneOf<Finding>);
    const auto id = found.value == Finding::Made
                        ? validator.required("reference", reference, rule::pattern(form, message))
                        : Checked<QString>{QString()};
    return combineInto<Valid>(found, id, validator.required("reason", reason, rule::label));
}

UnsettledService::UnsettledService(OperationChain& chain, Book& book, Payments& payments)
    : m_chain(chain)
    , m_book(book)
    , m_payments(payments)
{
    chain.whenApproved(returnPayment, [this](const QJsonObject& kept) {
        return unlessUnconfirmed(giveBack({kept["payment"].toInteger()}));
    });
    payments.registerPurpose(returnPurpose, completeReturn);
}

Task<Page<UnsettledPayment>> UnsettledService::list(PageRequest page)
{
    // Only this process knows which claims are live, so the page is cut here and not in SQL.
    return m_chain.read(declared("payments.list"), [this, page = std::move(page)](const Reader& reader) {
        Page<UnsettledPayment> found;
        for (Rows rows =
                 reader.query("SELECT id, status, purpose, amount, currency, refund_of, opened, gateway_key, "
                              "COALESCE(result, problem), claim "
                              "FROM payment_intent WHERE id IN (SELECT id FROM payment_intent WHERE status = 'pending' "
                              "UNION ALL SELECT id FROM payment_intent WHERE status = 'suspense') ORDER BY id");
             rows.next();) {
            const auto status = rows.code<IntentStatus>(1);
            if (status == IntentStatus::Pending && m_book.claims().isLive(reader, rows.text(9)))
                continue;
            if (found.total++ >= page.offset && found.rows.size() < page.limit) {
                found.rows += UnsettledPayment{{rows.integer(0)}, status,       rows.text(2), rows.money(3, 4),
                                               !rows.isNull(5),   rows.time(6), rows.text(7), rows.text(8)};
            }
        }
        return found;
    });
}

Task<Settlement> UnsettledService::resolve(const Ruling& ruling)
{
    return m_chain.run(rulePayment, {{"intent", ruling.payment.value}, {"as", ruling.finding}},
                       m_chain.validation(ruling),
                       std::bind_front(&UnsettledService::applyRuling, this, ruling.payment));
}

Task<Settlement> UnsettledService::applyRuling(IntentId id, Ruling::Valid ruling)
{
    const Intent intent = co_await m_book.write([&](Transaction& tx) {
        Intent pending = loadIntent(tx, id);
        requireStatus(tx, id, IntentStatus::Pending);
        if (isBeingCollected(tx, m_book.claims(), id))
            throw Error::refused("in-hand", Text::tr("Diwan is asking the gateway about it now. Try again shortly."));
        requirePossible(tx, id, ruling);
        takeOver(tx, pending, m_book.claims().take());
        QJsonObject arguments = describeIntent(pending);
        arguments.insert("as", codeOf(ruling.finding));
        arguments.insert("reason", ruling.reason);
        auditSuccess(tx, rulePayment.name, arguments);
        return pending;
    });
    std::optional<Charge> charge;
    if (ruling.finding == Ruling::Finding::Made)
        charge = Charge{ChargeStatus::Approved, ruling.reference};
    co_return co_await m_payments.settle(intent, {charge});
}

Task<Settlement> UnsettledService::giveBack(IntentId payment)
{
    return m_chain.run(returnPayment, {{"intent", payment.value}}, refundSuspense(payment));
}

Task<Settlement> UnsettledService::refundSuspense(IntentId id)
{
    const Intent refund = co_await m_book.write([&](Transaction& tx) {
        const Payment held = loadIntent(tx, id).payment;
        const QString subject = returnSubject(id);
        requireStatus(tx, id, IntentStatus::Suspense);
        if (held.isRefund())
            throw Error::refused("is-refund",
                                 Text::tr("Payment %1 is a refund, so there is nothing to return.").arg(id.value));
        if (pendingIntentOf(tx, subject))
            throw whyNotCompleted({.isRefund = true});
        requireFourEyes(
            tx, {returnPayment.name, {{"payment", id.value}}, held.amount, {{"payment", QString::number(id.value)}}});
        return m_payments
            .open(tx, {{returnPurpose, held.amount, {{"payment", id.value}}, subject, {}, gatewayReferenceOf(tx, id)}})
            .front();
    });
    const Settlement settlement = co_await m_payments.collect(refund);
    if (settlement.status != IntentStatus::Completed && settlement.status != IntentStatus::Pending)
        throw whyNotCompleted(settlement);
    co_return settlement;
}

} // namespace diwan
