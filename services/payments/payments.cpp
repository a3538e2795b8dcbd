#include "services/payments/payments.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/operations/operation_chain.h"
#include "services/payments/found_payments.h"
#include "services/runtime/log.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr int mostRecoveredAtOnce = 1'000;

ChargeRequest requestFor(const Intent& intent, bool mayBeSentAgain = false)
{
    const Payment& payment = intent.payment;
    return {intent.gatewayKey, payment.amount, payment.card, payment.refundOf, intent.opened, mayBeSentAgain};
}

/// Once any attempt may have reached the gateway, only the gateway can say what became of the payment.
template <typename T>
Task<T> noteWhetherSent(Task<T> attempt, bool* wasSent)
{
    const bool earlier = std::exchange(*wasSent, true);
    Outcome<T> outcome = co_await attempt.outcome();
    if (outcome.failed() && Error::from(outcome.error()).code() == notSentCode)
        *wasSent = earlier;
    co_return outcome.take();
}

Task<Payments::Answer> unlessHeldBack(Book* book, Intent intent, Task<Payments::Answer> charging)
{
    const QString why = co_await book->read("payments.collect",
                                            [&intent](const Reader& reader) { return whyHeldBack(reader, intent); });
    if (!why.isEmpty())
        co_return Payments::Answer{.whyNotSent = why};
    co_return co_await charging;
}

Tender tenderWithoutCard(PaymentMethod method, const QString& card)
{
    if (!card.isEmpty())
        refuseValue(Text::tr("A card is given only with a payment by card."));
    return {method};
}

} // namespace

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

void Payments::requireGateway() const
{
    if (!takesCards())
        refuseValue(Text::tr("This book has no card gateway set up. It can record cash and transfers."));
}

QString Payments::parseCard(const QString& token) const
{
    requireGateway();
    return m_gateway->parseCard(token);
}

Money Payments::requireChargeable(const Money& amount) const
{
    requireGateway();
    m_gateway->requireAmount(amount, false);
    return amount;
}

Checked<Money> Payments::checkChargeable(Validator& validator, const Checked<Money>& amount,
                                         const QString& method) const
{
    if (!takesCards() || method.trimmed().toLower() != codeOf(PaymentMethod::Card))
        return amount;
    return validator.across(amount.field, std::bind_front(&Payments::requireChargeable, this), amount);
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
    for (const Payment& payment : payments) {
        requireGateway();
        m_gateway->requireAmount(payment.amount, payment.isRefund());
    }
    std::vector<Intent> intents = insertIntents(tx, std::move(payments), m_book.claims().take());
    matchWithFound(tx, intents);
    return intents;
}

Task<Payments::Answer> Payments::ask(const Intent& intent)
{
    const ChargeRequest request = requestFor(intent);
    Task<Answer> asking = intent.payment.occasion.isEmpty()
                              ? chargeOrFind(request)
                              : unlessHeldBack(&m_book, intent, chargeUnlessMade(request));
    return m_runtime.io.run("payments.collect", std::move(asking), CallContext::current().detached());
}

Task<Settlement> Payments::collect(Intent intent)
{
    Outcome<Answer> answer = co_await ask(intent).outcome();
    const std::exception_ptr fault = answer.error();
    co_return co_await conclude(std::move(intent), fault ? Answer() : answer.take(), fault);
}

Task<std::vector<Settlement>> Payments::collectTogether(std::vector<Intent> intents, JointCompletion complete)
{
    std::vector<Task<Answer>> questions;
    std::ranges::transform(intents, std::back_inserter(questions), std::bind_front(&Payments::ask, this));
    std::vector<Outcome<Answer>> outcomes = co_await whenAll(&m_runtime.io, "payments.ask", std::move(questions));
    std::vector<Answer> answers;
    std::vector<Intent> paid;
    QStringList references;
    for (size_t index = 0; index < intents.size(); ++index) {
        const Answer& answer = answers.emplace_back(outcomes[index].succeeded() ? outcomes[index].take() : Answer());
        if (answer.isApproved()) {
            paid.push_back(intents[index]);
            references += answer.charge->reference;
        }
    }
    Outcome<QStringList> together =
        co_await m_book.write([&](Transaction& tx) { return completeTogether(tx, paid, references, complete); })
            .outcome();
    QStringList results = together.succeeded() ? together.take() : QStringList();

    std::vector<Settlement> settlements;
    for (size_t index = 0; index < intents.size(); ++index) {
        if (answers[index].isApproved() && !results.isEmpty())
            settlements.push_back({IntentStatus::Completed, results.takeFirst()});
        else
            settlements.push_back(co_await conclude(intents[index], answers[index], outcomes[index].error()));
    }
    co_return settlements;
}

Task<Settlement> Payments::conclude(Intent intent, Answer answer, std::exception_ptr fault)
{
    if (!fault) {
        Outcome<Settlement> settled = co_await settle(intent, std::move(answer)).outcome();
        if (settled.succeeded())
            co_return settled.take();
        fault = settled.error();
    }
    // Not an error for the caller, who would take it to mean that no money moved.
    qCWarning(runtimeLog).noquote() << "Payment" << intent.id.value << "is left pending:" << describeError(fault);
    co_return co_await leavePending(intent, errorForOperator(fault).summary());
}

// While a few calls probe a gateway that may be back, the rest wait for the verdict, which the time limit bounds.
template <typename T>
Task<T> Payments::callGateway(OutsideCall call, std::function<Task<T>()> attempt, bool* wasSent)
{
    const auto send = [&attempt, wasSent] { return noteWhetherSent(attempt(), wasSent); };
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
    bool isRepeat = false;
    const auto attempt = [&] {
        isRepeat = wasSent;
        return m_gateway->charge(request);
    };
    const OutsideCall call{request.refundOf.isEmpty() ? u"gateway.charge"_qs : u"gateway.refund"_qs,
                           [](const Error& error) { return error.code() != unknownOutcomeCode; }};
    Outcome<Charge> charged = co_await callGateway<Charge>(call, attempt, &wasSent).outcome();
    if (charged.succeeded()) {
        const Charge charge = charged.take();
        // That a repeat was turned down unread says nothing about the attempt before it.
        const bool isInDoubt = isRepeat && charge.status == ChargeStatus::Declined && charge.reference.isEmpty();
        if (isInDoubt)
            co_return Answer{co_await find(request)};
        co_return Answer{charge};
    }
    if (!wasSent)
        co_return Answer{.whyNotSent = errorForOperator(charged.error()).summary()};
    request.mayBeSentAgain = true;
    co_return Answer{co_await find(request)};
}

// A copy of this book, or the one that it was restored from, may have made the payment longer ago than keys last.
Task<Payments::Answer> Payments::chargeUnlessMade(ChargeRequest request)
{
    Outcome<std::optional<Charge>> found = co_await find(request).outcome();
    if (!found.succeeded())
        co_return Answer{.whyNotSent = errorForOperator(found.error()).summary()};
    if (const std::optional<Charge> earlier = found.take(); earlier && !earlier->reference.isEmpty())
        co_return Answer{earlier};
    co_return co_await chargeOrFind(request);
}

// One attempt, since the schedule asks again.
Task<std::optional<Charge>> Payments::find(ChargeRequest request)
{
    bool wasSent = false;
    const OutsideCall once{"gateway.find", [](const Error&) { return false; }};
    co_return co_await callGateway<std::optional<Charge>>(once, [&] { return m_gateway->find(request); }, &wasSent);
}

// So that whichever process runs the schedule can take it over. If this fails, the claim lapses with this process.
Task<Settlement> Payments::leavePending(Intent intent, QString problem, QString gatewayReference)
{
    std::ignore = co_await m_book
                      .write([&](Transaction& tx) {
                          tx.describeAs("payment.pending");
                          giveUpClaim(tx, intent, problem, gatewayReference);
                      })
                      .outcome();
    co_return Settlement{.isRefund = intent.payment.isRefund()};
}

Task<Settlement> Payments::settle(Intent intent, Answer answer)
{
    const std::optional<Charge>& charge = answer.charge;
    if (charge && charge->status == ChargeStatus::Processing) {
        const QString why =
            charge->reference.isEmpty()
                ? Text::tr("The gateway has no record of it. If it has none a day after it began, it is given up.")
                : Text::tr("The gateway is still processing it, as %1.").arg(charge->reference);
        co_return co_await leavePending(intent, why, charge->reference);
    }
    Outcome<Settlement> applied =
        co_await m_book
            .write([&](Transaction& tx) {
                return settleOnce(tx, intent, charge, [&]() -> Settlement {
                    if (!charge)
                        return {IntentStatus::Abandoned, answer.whyNotSent};
                    if (charge->status == ChargeStatus::Declined)
                        return {IntentStatus::Declined, charge->reason};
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
    std::ignore = co_await recover([id](const Intent& intent) { return intent.id == id; }).outcome();
    co_return co_await m_book.read("payments.follow", [id](const Reader& reader) { return settlementOf(reader, id); });
}

Task<> Payments::recover(Choice isAskedFor)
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
            tasks.push_back(recoverForItsOperator(intent, isAskedFor && isAskedFor(intent)));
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

Task<> Payments::recoverForItsOperator(Intent intent, bool mayBeSentAgain)
{
    const CallContext call = CallContext::current().withNewTrace(intent.operatorName, &m_runtime.tracer);
    const std::stop_callback passOn(CallContext::current().stopToken(), [&call] { call.requestStop(); });
    co_await m_runtime.io.run("payments.settle", recoverOne(std::move(intent), mayBeSentAgain), call);
}

Task<> Payments::recoverOne(Intent intent, bool mayBeSentAgain)
{
    Outcome<std::optional<Charge>> found = co_await find(requestFor(intent, mayBeSentAgain)).outcome();
    if (!found.succeeded())
        co_await leavePending(intent, errorForOperator(found.error()).summary());
    const Settlement settlement = co_await settle(intent, {found.take()});
    if (settlement.status == IntentStatus::Declined || settlement.status == IntentStatus::Abandoned) {
        co_await m_book.write([&](Transaction& tx) {
            auditFailure(tx, "payments.recover", describeIntent(intent), whyNotCompleted(settlement));
        });
    }
}

} // namespace diwan
