#include "services/payments/payments.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/ledger/posting.h"
#include "services/operations/operation_chain.h"
#include "services/runtime/log.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr int mostRecoveredAtOnce = 1'000;

QJsonObject describeIntent(const Intent& intent)
{
    return {{"intent", intent.id.value},
            {"purpose", intent.payment.purpose},
            {"amount", intent.payment.amount.toString()},
            {"currency", intent.payment.amount.currency().code()}};
}

Settlement moveToSuspense(Transaction& tx, const Intent& intent, const QString& reason)
{
    tx.describeAs("payment.suspense");
    JournalEntry entry{tx.now().toLocalTime().date(), "payment_intent", intent.id.value};
    postToLedger(tx, entry.move(intent.payment.amount, account::holding(PaymentMethod::Card), account::suspense));
    Settlement settlement{IntentStatus::Suspense, reason};
    auditFailure(tx, "payments.suspense", describeIntent(intent), whyNotCompleted(settlement));
    return settlement;
}

/// An intent is settled once, whoever gets to it.
Settlement settleOnce(Transaction& tx, const Intent& intent, const std::optional<Charge>& charge,
                      const std::function<Settlement()>& apply)
{
    Settlement settlement = settlementOf(tx, intent.id);
    if (settlement.status == IntentStatus::Pending) {
        releaseRoomInLedger(tx, intent.payment.amount);
        settlement = apply();
        tx.describeAs("payment." + codeOf(settlement.status));
        storeSettlement(tx, intent.id, settlement, charge ? charge->reference : QString());
    } else if (settlement.status == IntentStatus::Abandoned && charge && charge->isApproved) {
        // Its claim was lost on the way, as when the lock file is deleted. It may have been paid again since.
        settlement = moveToSuspense(tx, intent, Text::tr("Another process had given the payment up."));
        storeSettlement(tx, intent.id, settlement, charge->reference);
    }
    return settlement;
}

Tender tenderWithoutCard(PaymentMethod method, const QString& card)
{
    if (!card.isEmpty())
        refuseValue(Text::tr("A card is given only with a payment by card."));
    return {method};
}

} // namespace

Error whyNotCompleted(const Settlement& settlement)
{
    switch (settlement.status) {
    case IntentStatus::Declined:
        return Error::refused("declined", Text::tr("The card was declined. No money was taken."));
    case IntentStatus::Abandoned:
        if (settlement.wasTurnedAway())
            return Error::failed("not-charged", Text::tr("No money was taken. %1").arg(settlement.result));
        return Error::failed("not-charged", Text::tr("The charge did not reach the card gateway. No money was taken, "
                                                     "so it is safe to try again."));
    case IntentStatus::Suspense:
        return Error::failed("suspense", Text::tr("The card was charged, but the money could not be applied, and is "
                                                  "held in suspense. %1")
                                             .arg(settlement.result));
    default:
        return Error::failed("pending", Text::tr("It is not known yet whether the card was charged. Do not charge it "
                                                 "again: Diwan will ask the gateway, and record what it took."));
    }
}

Payments::Payments(Runtime& runtime, Book& book, PaymentGateway* gateway, CallPolicy& policy)
    : m_runtime(runtime)
    , m_book(book)
    , m_gateway(gateway)
    , m_policy(policy)
{
}

void Payments::registerPurpose(const QString& purpose, Completion completion)
{
    m_completions[purpose] = std::move(completion);
}

QString Payments::parseCard(const QString& token) const
{
    if (!takesCards())
        refuseValue(Text::tr("This book has no card gateway set up. It can record cash and transfers."));
    return m_gateway->parseCard(token);
}

Checked<Tender> Payments::checkTender(Validator& validator, const QString& method, const QString& card) const
{
    const auto paidBy = validator.optional("by", method, rule::oneOf<PaymentMethod>, PaymentMethod::Cash);
    // The token is a secret: it may be a card's number, typed by mistake.
    if (paidBy.value == PaymentMethod::Card) {
        const Constraint ofGateway([this](const QString& token) { return parseCard(token); });
        return combineInto<Tender>(paidBy, validator.secret(takesCards() ? u"card"_qs : u"by"_qs, card, ofGateway));
    }
    const auto token = validator.secret("card", card, Constraint(std::identity()));
    return validator.across(token.field, tenderWithoutCard, paidBy, token);
}

std::vector<Intent> Payments::open(Transaction& tx, std::vector<Payment> payments)
{
    return insertIntents(tx, std::move(payments), m_book.claims().take());
}

Task<Settlement> Payments::collect(Intent intent)
{
    const ChargeRequest request{intent.gatewayKey, intent.payment.amount, intent.payment.card};
    Outcome<Answer> answer =
        co_await m_runtime.io.run("payments.collect", chargeOrFind(request), CallContext::current().detached())
            .outcome();
    std::exception_ptr fault = answer.error();
    if (answer.succeeded()) {
        Outcome<Settlement> settled = co_await settle(intent, answer.take()).outcome();
        if (settled.succeeded())
            co_return settled.take();
        fault = settled.error();
    }
    // Not an error for the caller, who would take it to mean that no money moved.
    qCWarning(runtimeLog).noquote() << "Payment" << intent.id.value << "is left pending:" << describeError(fault);
    co_await leavePending(intent);
    co_return Settlement();
}

// While a few calls probe a gateway that may be back, the rest wait for the verdict, which the time limit bounds.
template <typename T>
Task<T> Payments::callGateway(OutsideCall call, std::function<Task<T>()> attempt, bool* wasSent)
{
    const auto send = [&attempt, wasSent] {
        *wasSent = true;
        return attempt();
    };
    for (;;) {
        Outcome<T> outcome = co_await m_policy.run<T>(call, send).outcome();
        if (*wasSent || errorForOperator(outcome.error()).code() != breakerOpenCode
            || m_policy.status().breaker.state == BreakerState::Open) {
            co_return outcome.take();
        }
        co_await m_runtime.timers.sleep(std::chrono::milliseconds(200));
    }
}

// Every attempt has the same key, so the gateway takes the money once however many there are.
Task<Payments::Answer> Payments::chargeOrFind(ChargeRequest request)
{
    bool wasSent = false;
    const auto attempt = [&] { return m_gateway->charge(request); };
    Outcome<Charge> charged = co_await callGateway<Charge>({"gateway.charge"}, attempt, &wasSent).outcome();
    if (charged.succeeded())
        co_return Answer{charged.take()};
    if (!wasSent)
        co_return Answer{.whyNotSent = errorForOperator(charged.error()).summary()};
    co_return Answer{co_await find(request.key)};
}

// One attempt, since the schedule asks again.
Task<std::optional<Charge>> Payments::find(QString key)
{
    bool wasSent = false;
    const OutsideCall once{"gateway.find", [](const Error&) { return false; }};
    co_return co_await callGateway<std::optional<Charge>>(once, [&] { return m_gateway->find(key); }, &wasSent);
}

// So that whichever process runs the schedule can take it over. If this fails, the claim lapses with this process.
Task<> Payments::leavePending(Intent intent)
{
    std::ignore = co_await m_book
                      .write([&intent](Transaction& tx) {
                          tx.describeAs("payment.pending");
                          giveUpClaim(tx, intent);
                      })
                      .outcome();
}

Task<Settlement> Payments::settle(Intent intent, Answer answer)
{
    const std::optional<Charge>& charge = answer.charge;
    Outcome<Settlement> applied =
        co_await m_book
            .write([&](Transaction& tx) {
                return settleOnce(tx, intent, charge, [&]() -> Settlement {
                    if (!charge || !charge->isApproved)
                        return {charge ? IntentStatus::Declined : IntentStatus::Abandoned, answer.whyNotSent};
                    const auto completion = m_completions.constFind(intent.payment.purpose);
                    if (completion == m_completions.cend())
                        refuseValue(Text::tr("Its purpose, %1, is not known.").arg(intent.payment.purpose));
                    return {IntentStatus::Completed, (*completion)(tx, intent)};
                });
            })
            .outcome();
    if (applied.succeeded() || Error::from(applied.error()).kind() != Error::Kind::Refused)
        co_return applied.take();
    const QString reason = Error::from(applied.error()).summary();
    co_return co_await m_book.write([&](Transaction& tx) {
        return settleOnce(tx, intent, charge, [&] { return moveToSuspense(tx, intent, reason); });
    });
}

Task<Settlement> Payments::follow(IntentId id)
{
    using namespace std::chrono_literals;
    const Instant giveUp = m_runtime.clock.now() + 30s;
    for (Duration pause = 10ms;; pause = std::min<Duration>(pause * 2, 1s)) {
        const bool isInHand = co_await m_book.read("payments.follow", [this, id](const Reader& reader) {
            return isBeingCollected(reader, m_book.claims(), id);
        });
        if (!isInHand || m_runtime.clock.now() >= giveUp)
            break;
        co_await m_runtime.timers.sleep(pause);
    }
    std::ignore = co_await recover().outcome();
    co_return co_await m_book.read("payments.follow", [id](const Reader& reader) { return settlementOf(reader, id); });
}

Task<> Payments::recover()
{
    std::exception_ptr fault;
    qint64 stillPending = 0;
    for (IntentId after; takesCards();) {
        const auto orphans = [this, after](const Reader& reader) {
            return orphanedIntents(reader, m_book.claims(), after, mostRecoveredAtOnce);
        };
        // Looking first spares a commit when, as usual, there are none.
        if ((co_await m_book.read("payments.recover", orphans)).empty())
            break;
        const std::vector<Intent> taken = co_await m_book.write([&](Transaction& tx) {
            std::vector<Intent> intents = orphans(tx);
            const Claim claim = m_book.claims().take();
            for (Intent& intent : intents)
                takeOver(tx, intent, claim);
            return intents;
        });
        std::vector<Task<>> tasks;
        for (const Intent& intent : taken) {
            after = intent.id;
            tasks.push_back(recoverForItsOperator(intent));
        }
        for (const Outcome<void>& outcome : co_await whenAll(&m_runtime.io, "payments.recover", std::move(tasks))) {
            if (outcome.failed()) {
                fault = outcome.error();
                ++stillPending;
            }
        }
    }
    if (fault) {
        throw Error::failed("pending", Text::tr("Card payments that are still pending: %1. %2")
                                           .arg(QString::number(stillPending), errorForOperator(fault).summary()));
    }
}

Task<> Payments::recoverForItsOperator(Intent intent)
{
    const CallContext call = CallContext::current().withNewTrace(intent.operatorName, &m_runtime.tracer);
    const std::stop_callback passOn(CallContext::current().stopToken(), [&call] { call.requestStop(); });
    co_await m_runtime.io.run("payments.settle", recoverOne(std::move(intent)), call);
}

Task<> Payments::recoverOne(Intent intent)
{
    Outcome<std::optional<Charge>> found = co_await find(intent.gatewayKey).outcome();
    if (!found.succeeded())
        co_await leavePending(intent);
    const Settlement settlement = co_await settle(intent, {found.take()});
    if (settlement.status == IntentStatus::Declined || settlement.status == IntentStatus::Abandoned) {
        co_await m_book.write([&](Transaction& tx) {
            auditFailure(tx, "payments.recover", describeIntent(intent), whyNotCompleted(settlement));
        });
    }
}

} // namespace diwan
