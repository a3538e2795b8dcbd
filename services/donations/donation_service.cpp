#include "services/donations/donation_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/donations/donor_papers.h"
#include "services/funds/fund_records.h"
#include "services/funds/holder_payments.h"
#include "services/ledger/periods.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/payments/settling.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr Operation addDonation = declared("donations.add");
constexpr Operation assignDonation = declared("zakat.assign");

QJsonObject donationArguments(const Money& amount)
{
    return {{"amount", amount.toString()}, {"currency", amount.currency().code()}};
}

/// An amount that can be read is shown with its currency's decimals, and any other as it was typed.
QJsonObject donationArguments(const DonationRequest& request, Currency bookCurrency)
{
    Validator ignored({.currency = bookCurrency});
    const auto amount = request.checkAmount(ignored).value;
    QJsonObject arguments =
        amount ? donationArguments(*amount) : QJsonObject{{"amount", request.amount}, {"currency", request.currency}};
    arguments.insert("fund", request.fund);
    arguments.insert("by", request.method);
    arguments.insert("date", request.date);
    return arguments;
}

PartyId checkHolder(Validator& validator, const Reader& reader, const QString& text, const QString& fund)
{
    const Constraint known([&](const QString& typed) {
        if (fund != zakatFund)
            refuseValue(Text::tr("Only a gift to the zakat fund pays a holder's zakat."));
        return requireHolder(reader, typed);
    });
    return validator.optional("holder", text, known, PartyId()).value.value_or(PartyId());
}

} // namespace

DonationService::DonationService(Runtime& runtime, Book& book, OperationChain& chain, Payments& payments,
                                 Notices& notices, FundCache& funds)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_payments(payments)
    , m_notices(notices)
    , m_funds(funds)
{
    m_payments.registerPurpose(donationPurpose, [this](Transaction& tx, const Intent& intent) {
        return complete(tx, donationFor(tx, intent), operationOf(intent)).receipt;
    });
}

Task<Receipt> DonationService::give(DonationRequest request)
{
    QJsonObject arguments = donationArguments(request, m_book.identity().currency);
    return m_chain.run(addDonation, std::move(arguments), check(std::move(request)),
                       std::bind_front(&DonationService::take, this));
}

Task<Money> DonationService::assign(QString receipt, QString holder)
{
    const QJsonObject arguments{{"receipt", receipt}};
    auto tie = [receipt = std::move(receipt), holder = std::move(holder)](Transaction& tx, const ValidationContext&) {
        const StoredGift gift = findGift(tx, receipt);
        Validator validator;
        const PartyId id = checkHolder(validator, tx, holder, gift.donation.fund);
        validator.violations().throwIfAny();
        const PartyId before{tx.integer(
            "SELECT holder_id FROM zakat_payment WHERE donation_id = ? ORDER BY id DESC LIMIT 1", {gift.id})};
        if (id && before && id != before) {
            throw Error::refused(
                "assigned",
                Text::tr("Receipt %1 already pays another holder's zakat. Release it first.").arg(gift.receipt));
        }
        if (id != before)
            creditHolder(tx, gift.id, id);
        auditSuccess(tx, assignDonation.name,
                     {{"receipt", gift.receipt}, {"holder", id ? QJsonValue(id.value) : QJsonValue()}});
        return gift.left();
    };
    return m_chain.write(assignDonation, arguments, std::move(tie));
}

Task<DonationService::Gift> DonationService::check(DonationRequest request)
{
    // Each check notes its violations and does not throw, so that the operator hears of them all at once.
    const ValidationContext context = m_chain.validationContext();
    Validator ofDonor(context);
    Validator ofAmount(context);
    Scope checks(m_runtime.io);
    const auto donor = checks.fork("donations.check-donor", taskOf([&] { return request.checkDonor(ofDonor); }));
    const auto amount = checks.fork("donations.check-amount", taskOf([&] { return request.checkAmount(ofAmount); }));
    const auto funds = checks.fork("donations.check-fund", m_funds.lookUp(request.fund));
    co_await checks.join();

    Validator validator(context);
    for (Validator* part : {&ofDonor, &ofAmount})
        validator.violations().add(part->violations());
    const auto sum = m_payments.checkChargeable(validator, amount.take(), request.method);
    const auto fund = checkFund(validator, "fund", request.fund, funds.take());
    const auto tender = m_payments.checkTender(validator, request.method, request.card);
    const auto booking = request.checkBooking(validator);
    PartyId holder;
    if (!request.holder.isEmpty() && fund.value) {
        holder = co_await m_book.read("donations.check-holder", [&](const Reader& reader) {
            return checkHolder(validator, reader, request.holder, *fund.value);
        });
    }

    const auto gift = [&request, holder](Person person, const Money& given, const QString& code, const Tender& paid,
                                         const DonationRequest::Booking& booked) {
        if (isPlaceholderName(person.name))
            person.name.clear();
        // The date is taken as typed, so that a request repeated after midnight is still the same one.
        QStringList contents{addDonation.name,    person.identity(), given.toStringWithCode(), code,
                             codeOf(paid.method), paid.card,         request.date.trimmed()};
        if (holder)
            contents += QString::number(holder.value);
        const RequestKey key(booked.key, contents);
        return Gift{person,
                    {.fund = code, .amount = given, .date = booked.date, .method = paid.method, .holder = holder},
                    paid.card,
                    key};
    };
    co_return validator.accept(combine(gift, donor.take(), sum, fund, tender, booking));
}

Task<Receipt> DonationService::take(Gift gift)
{
    if (gift.donation.method == PaymentMethod::Card)
        co_return co_await takeByCard(std::move(gift));

    const QString receipt = co_await m_book.write([&](Transaction& tx) {
        if (const auto earlier = gift.key.earlierAnswer(tx))
            return earlier->result;
        requireOpen(loadFund(tx, gift.donation.fund));
        gift.donation.donor = findOrAddParty(tx, Role::Donor, gift.donor);
        QString number = complete(tx, gift.donation, addDonation.name).receipt;
        gift.key.remember(tx, {.result = number});
        return number;
    });
    co_return Receipt{receipt, gift.donation.amount};
}

Task<Receipt> DonationService::takeByCard(Gift gift)
{
    std::optional<Intent> opened;
    const IntentId intent = co_await m_book.write([&](Transaction& tx) {
        if (const auto earlier = gift.key.earlierAnswer(tx))
            return earlier->intent;
        requireOpenPeriod(tx, gift.donation.date);
        requireOpen(loadFund(tx, gift.donation.fund));
        gift.donation.donor = findOrAddParty(tx, Role::Donor, gift.donor);
        opened = m_payments.open(tx, {paymentFor(gift.donation, addDonation.name, gift.card)}).front();
        gift.key.remember(tx, {.intent = opened->id});
        return opened->id;
    });
    const Settlement settlement = co_await (opened ? m_payments.collect(*opened) : m_payments.follow(intent));
    if (settlement.status == IntentStatus::Pending) {
        // The caller gets an answer, not an error, so the chain would audit nothing.
        std::ignore = co_await m_book
                          .write([&](Transaction& tx) {
                              auditFailure(tx, addDonation.name, donationArguments(gift.donation.amount),
                                           whyNotCompleted(settlement));
                          })
                          .outcome();
    } else if (settlement.status != IntentStatus::Completed) {
        throw whyNotCompleted(settlement);
    }
    co_return Receipt{settlement.result, gift.donation.amount};
}

RecordedDonation DonationService::complete(Transaction& tx, const Donation& donation, const QString& operation,
                                           const std::function<void(DonationId)>& alsoRecord)
{
    const auto [id, receipt] = recordDonations(tx, std::span(&donation, 1)).front();
    if (donation.holder)
        creditHolder(tx, id, donation.holder);
    if (alsoRecord)
        alsoRecord(id);
    if (const Person donor = findPerson(tx, donation.donor); !donor.email.isEmpty() || !donor.phone.isEmpty())
        m_notices.queue(tx, DonorPapers(tx, m_book.identity()).receiptNotice(id, receipt, donation));
    QJsonObject arguments = donationArguments(donation.amount);
    arguments.insert("receipt", receipt);
    arguments.insert("donor", donation.donor ? QJsonValue(donation.donor.value) : QJsonValue());
    if (donation.holder)
        arguments.insert("holder", donation.holder.value);
    arguments.insert("fund", donation.fund);
    arguments.insert("by", codeOf(donation.method));
    arguments.insert("date", isoText(donation.date));
    auditSuccess(tx, operation, arguments);
    return {id, receipt};
}

} // namespace diwan
