#include "services/donations/recurring_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/donations/donation_records.h"
#include "services/funds/fund_records.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/payments/settling.h"
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"

namespace diwan {
namespace {

constexpr Operation addRecurring = declared("recurring.add");
constexpr Operation collectRecurring = declared("recurring.collect");
constexpr Operation retryRecurring = declared("recurring.retry");
constexpr Operation skipRecurring = declared("recurring.skip");
constexpr Operation cancelRecurring = declared("recurring.cancel");

QJsonObject recurringArguments(const RecurringGift& gift)
{
    return {{"recurring", gift.id.value},
            {"donor", gift.donor.value},
            {"amount", gift.amount.toString()},
            {"currency", gift.amount.currency().code()},
            {"fund", gift.fund},
            {"every", codeOf(gift.recurrence.every)},
            {"due", isoText(gift.nextDue)}};
}

RecurringGift requireState(const Reader& reader, RecurringId id, std::initializer_list<RecurringState> allowed)
{
    RecurringGift gift = loadRecurring(reader, id);
    if (std::ranges::find(allowed, gift.state) == allowed.end())
        throw Error::refused("wrong-status", Text::tr("This cannot be done to recurring gift %1, whose status is %2.")
                                                 .arg(QString::number(id.value), wordFor(gift.state)));
    return gift;
}

Person requireKnownDonor(Person donor)
{
    if (isPlaceholderName(donor.name))
        donor.name.clear();
    if (donor.isUnknown())
        refuseValue(Text::tr("A recurring gift needs a name, an e-mail address or a phone number."));
    return donor;
}

} // namespace

Checked<RecurringRequest::Valid> RecurringRequest::check(Validator& validator) const
{
    const auto person =
        validator.across({"donor.name", donor.name}, requireKnownDonor, validator.nested("donor", donor));
    const auto unit = checkCurrency(validator, currency);
    const auto sum = inCurrency(validator, validator.required("amount", amount, rule::number | rule::positive), unit);
    const auto period = validator.optional("every", every, rule::oneOf<Every>, Every::Month);
    const auto first = validator.optional(
        "first_due", firstDue, rule::date | rule::futureOrPresent | rule::years(1900, 2200), validator.context().today);
    const auto count = validator.optional("times", times, rule::range(1, 1'000));
    checkRequestKey(validator, key);
    return combineInto<Valid>(person, sum, combineInto<Recurrence>(period, first, count));
}

RecurringService::RecurringService(Runtime& runtime, OperationChain& chain, Book& book, Payments& payments,
                                   DonationService& donations)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_payments(payments)
    , m_donations(donations)
{
    payments.registerPurpose(recurringPurpose, std::bind_front(&RecurringService::complete, this));
}

Task<RecurringGift> RecurringService::add(RecurringRequest request)
{
    const QJsonObject arguments{{"amount", request.amount}, {"currency", request.currency}, {"fund", request.fund}};
    return m_chain.write(
        addRecurring, arguments,
        [this, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
            m_payments.requireGateway();
            Validator validator(context);
            const auto checked = request.check(validator);
            Validator alone(context);
            const auto number = alone.required("amount", request.amount, rule::number | rule::positive);
            m_payments.checkChargeable(validator, inCurrency(alone, number, checkCurrency(alone, request.currency)),
                                       codeOf(PaymentMethod::Card));
            const auto fund = checkFund(validator, "fund", request.fund, fundCodes(tx));
            const auto tender = m_payments.checkTender(validator, codeOf(PaymentMethod::Card), request.card);
            const RecurringRequest::Valid valid = validator.accept(checked);
            RecurringGift gift{.fund = validator.accept(fund),
                               .amount = valid.amount,
                               .card = validator.accept(tender).card,
                               .recurrence = valid.recurrence};

            const RequestKey key(request.key,
                                 {addRecurring.name, valid.donor.identity(), gift.amount.toStringWithCode(), gift.fund,
                                  gift.card, codeOf(gift.recurrence.every), request.firstDue, request.times});
            if (const auto earlier = key.earlierAnswer(tx))
                return loadRecurring(tx, {earlier->result.toLongLong()});
            requireOpen(loadFund(tx, gift.fund));
            gift.donor = findOrAddParty(tx, Role::Donor, valid.donor);
            gift = loadRecurring(tx, insertRecurring(tx, gift));
            key.remember(tx, {QString::number(gift.id.value)});
            auditSuccess(tx, addRecurring.name, recurringArguments(gift));
            return gift;
        });
}

Task<Page<RecurringGift>> RecurringService::list(bool onlyDeclined, PageRequest page)
{
    return m_chain.view(declared("recurring.list"), {}, [onlyDeclined, page = std::move(page)](const Reader& reader) {
        return listRecurring(reader, onlyDeclined, page);
    });
}

Task<Collections> RecurringService::collect()
{
    return m_chain.run(collectRecurring, {}, collectAll());
}

Task<> RecurringService::collectOnSchedule()
{
    const Collections done = co_await collectAll();
    if (done.notCharged > 0)
        throw Error::failed("not-charged",
                            Text::tr("Recurring gifts that did not reach the gateway: %1.").arg(done.notCharged));
}

Task<Collections> RecurringService::collectAll()
{
    Collections all;
    std::exception_ptr fault;
    for (RecurringId after;;) {
        const std::vector<RecurringId> due = co_await m_book.read("recurring.due", [&](const Reader& reader) {
            return dueRecurring(reader, m_runtime.clock.today(), after);
        });
        if (due.empty())
            break;
        after = due.back();
        std::vector<Task<Collections>> tasks;
        std::ranges::transform(due, std::back_inserter(tasks), std::bind_front(&RecurringService::collectOne, this));
        for (Outcome<Collections>& outcome : co_await whenAll(&m_runtime.io, "recurring.charge", std::move(tasks))) {
            if (!outcome.succeeded()) {
                fault = outcome.error();
                continue;
            }
            all += outcome.take();
        }
    }
    if (fault) {
        throw Error::failed("not-collected",
                            Text::tr("Dates collected: %1. Some could not be tried. %2")
                                .arg(QString::number(all.collected), errorForOperator(fault).summary()));
    }
    co_return all;
}

Task<Collections> RecurringService::collectOne(RecurringId id)
{
    Collections done;
    while (!CallContext::current().stopToken().stop_requested()) {
        const std::optional<Intent> intent =
            co_await m_book.write([&](Transaction& tx) { return openNextDate(tx, id); });
        if (!intent)
            break;
        const Settlement settlement = co_await m_payments.collect(*intent);
        done += Collections::of(settlement, intent->payment.amount);
        if (settlement.status == IntentStatus::Completed)
            continue;
        co_await m_book.write([&](Transaction& tx) {
            auditFailure(tx, collectRecurring.name, recurringArguments(loadRecurring(tx, id)),
                         whyNotCompleted(settlement));
        });
        break;
    }
    co_return done;
}

// The gift is read again under the write lock, so only one collector finds a date open.
std::optional<Intent> RecurringService::openNextDate(Transaction& tx, RecurringId id)
{
    RecurringGift gift = loadRecurring(tx, id);
    for (; gift.state == RecurringState::Active && gift.fundReopened.isValid() && gift.nextDue < gift.fundReopened;
         gift = loadRecurring(tx, id)) {
        passDueDate(tx, gift);
        auditSuccess(tx, skipRecurring.name, recurringArguments(gift));
    }
    const QDate today = m_runtime.clock.today();
    if (gift.state != RecurringState::Active || gift.nextDue > today)
        return std::nullopt;
    Payment payment = paymentFor({gift.donor, gift.fund, gift.amount, today}, collectRecurring.name, gift.card);
    payment.purpose = recurringPurpose;
    payment.subject = "recurring:" + QString::number(id.value);
    payment.occasion = QStringList{m_book.identity().uuid,         payment.subject, isoText(gift.nextDue),
                                   gift.amount.toStringWithCode(), gift.card,       QString::number(gift.retries)}
                           .join(u' ');
    payment.details.insert("recurring", id.value);
    payment.details.insert("passed", gift.passed);
    Intent intent = m_payments.open(tx, {payment}).front();
    tx.execute("UPDATE recurring_gift SET intent_id = ? WHERE id = ?", {intent.id, id});
    return intent;
}

QString RecurringService::complete(Transaction& tx, const Intent& intent)
{
    const RecurringGift gift = loadRecurring(tx, {intent.payment.details["recurring"].toInteger()});
    if (gift.passed != intent.payment.details["passed"].toInt())
        refuseValue(Text::tr("Its date had been collected or skipped already."));
    static const Table table{"recurring_collection", {"gift_id", "due", "donation_id"}};
    const RecordedDonation recorded =
        m_donations.complete(tx, donationFor(tx, intent), collectRecurring.name, [&](DonationId donation) {
            tx.insert(table, {gift.id, gift.recurrence.dueAfter(gift.passed), donation});
        });
    passDueDate(tx, gift);
    return recorded.receipt;
}

Task<Collections> RecurringService::retry(RecurringId id, QString card)
{
    return m_chain.run(retryRecurring, {{"recurring", id.value}}, retryNow(id, std::move(card)));
}

Task<Collections> RecurringService::retryNow(RecurringId id, QString card)
{
    co_await m_book.write([&](Transaction& tx) {
        const RecurringGift gift = requireState(tx, id, {RecurringState::Declined});
        Validator validator;
        const QString token =
            card.isEmpty()
                ? gift.card
                : validator.accept(m_payments.checkTender(validator, codeOf(PaymentMethod::Card), card)).card;
        tx.execute("UPDATE recurring_gift SET intent_id = NULL, retries = retries + 1, card = ? WHERE id = ?",
                   {token, id});
        auditSuccess(tx, retryRecurring.name, {{"recurring", id.value}, {"new_card", token != gift.card}});
        tx.publish(RecurringChanged());
    });
    co_return co_await collectOne(id);
}

Task<RecurringGift> RecurringService::skip(RecurringId id)
{
    return m_chain.write(skipRecurring, {{"recurring", id.value}}, [id](Transaction& tx, const ValidationContext&) {
        const RecurringGift gift =
            requireState(tx, id, {RecurringState::Active, RecurringState::Declined, RecurringState::Paused});
        passDueDate(tx, gift);
        auditSuccess(tx, skipRecurring.name, recurringArguments(gift));
        return loadRecurring(tx, id);
    });
}

Task<RecurringGift> RecurringService::cancel(RecurringId id)
{
    return m_chain.write(cancelRecurring, {{"recurring", id.value}}, [id](Transaction& tx, const ValidationContext&) {
        using enum RecurringState;
        auditSuccess(tx, cancelRecurring.name,
                     recurringArguments(requireState(tx, id, {Active, Collecting, Declined, Paused})));
        tx.execute("UPDATE recurring_gift SET cancelled = 1, next_due = NULL, card = '' WHERE id = ?", {id});
        tx.publish(RecurringChanged());
        return loadRecurring(tx, id);
    });
}

} // namespace diwan
