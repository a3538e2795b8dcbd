#include "services/zakat/payout_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/funds/fund_records.h"
#include "services/ledger/periods.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/payments/request_keys.h"

namespace diwan {

namespace {

constexpr Operation addARecipient = declared("recipients.add");
constexpr Operation changeARecipient = declared("recipients.change");
constexpr Operation payZakatOut = declared("zakat.pay-out");
constexpr Operation reversePayout = declared("zakat.reverse");
constexpr TextField<PayoutRequest> payoutFields[]{
    {"recipient", &PayoutRequest::recipient}, {"class", &PayoutRequest::recipientClass},
    {"amount", &PayoutRequest::amount},       {"currency", &PayoutRequest::currency},
    {"by", &PayoutRequest::method},           {"date", &PayoutRequest::date},
    {"note", &PayoutRequest::note},           {"key", &PayoutRequest::key}};

Recipient storeAndAudit(Transaction& tx, Recipient recipient, const QString& operation)
{
    recipient.id = storeRecipient(tx, recipient);
    auditSuccess(tx, operation,
                 {{"recipient", recipient.id.value},
                  {"class", codeOf(recipient.recipientClass)},
                  {"active", recipient.isActive}});
    return recipient;
}

std::optional<Recipient> lookUpRecipient(const Reader& reader, const QString& text)
{
    Violations violations;
    const auto found = violations.read("recipient", text, [&](const QString&) { return findRecipient(reader, text); });
    violations.throwIfAny();
    return *found;
}

RecipientId recipientOf(Transaction& tx, const Payout& payout)
{
    const std::optional<Recipient> known = lookUpRecipient(tx, payout.recipient);
    if (!known)
        return storeAndAudit(tx, {{}, {payout.recipient}, payout.recipientClass}, addARecipient.name).id;
    if (!known->isActive) {
        throw Error::refused("not-eligible",
                             Text::tr("Recipient %1 is marked as no longer eligible.").arg(known->reference()));
    }
    return known->id;
}

ListedPayout recordPayout(Transaction& tx, RecipientId recipient, const Payout& payout, const QString& operation,
                          PayoutId reverses = {})
{
    const PayoutId id = insertPayout(tx, recipient, payout, reverses);
    auditSuccess(tx, operation,
                 {{"payout", id.value},
                  {"recipient", recipient.value},
                  {"class", codeOf(payout.recipientClass)},
                  {"amount", payout.amount.toString()},
                  {"currency", payout.amount.currency().code()},
                  {"by", codeOf(payout.method)},
                  {"date", isoText(payout.date)}});
    return requirePayout(tx, id);
}

} // namespace

PayoutService::PayoutService(OperationChain& chain)
    : m_chain(chain)
{
    chain.whenApproved(payZakatOut, [this](const QJsonObject& kept) {
        return withoutResult(payOut(requestFrom(kept, payoutFields)));
    });
    chain.whenApproved(reversePayout, [this](const QJsonObject& kept) {
        return withoutResult(reverse({kept["payout"].toInteger()}, kept["reason"].toString()));
    });
}

void PayoutService::setAmilCap(Decimal percent)
{
    const std::scoped_lock lock(m_mutex);
    m_amilCapPercent = percent;
}

Decimal PayoutService::amilCap() const
{
    const std::scoped_lock lock(m_mutex);
    return m_amilCapPercent;
}

Task<Recipient> PayoutService::addRecipient(RecipientRequest request)
{
    return m_chain.write(addARecipient, {},
                         [request = std::move(request)](Transaction& tx, const ValidationContext& context) {
                             return storeAndAudit(tx, validated(request, context), addARecipient.name);
                         });
}

Task<Recipient> PayoutService::changeRecipient(QString recipient, std::function<void(RecipientRequest&)> edit,
                                               Seen seen)
{
    auto change = [recipient = std::move(recipient), edit = std::move(edit),
                   seen = std::move(seen)](Transaction& tx, const ValidationContext& context) {
        const std::optional<Recipient> before = lookUpRecipient(tx, recipient);
        if (!before)
            throw Error::refused("unknown-recipient", Text::tr("The register has no recipient with this name."));
        RecipientRequest request = RecipientRequest::from(*before);
        requireUnchanged(seen, seenOf(request));
        edit(request);
        Recipient after = validated(request, context);
        after.id = before->id;
        after.received = before->received;
        return storeAndAudit(tx, after, changeARecipient.name);
    };
    return m_chain.write(changeARecipient, {}, std::move(change));
}

Task<Page<Recipient>> PayoutService::recipients(QString text, PageRequest page)
{
    return m_chain.read(declared("recipients.list"),
                        [text = std::move(text), page = std::move(page)](const Reader& reader) {
                            return listRecipients(reader, text, page);
                        });
}

void PayoutService::requireAllowed(const Reader& reader, const Payout& payout, QDate today) const
{
    requireOpenPeriod(reader, payout.date);
    requireSpendable(reader, loadFund(reader, zakatFund), payout.amount, payout.date, today);
    if (payout.recipientClass != RecipientClass::Amil)
        return;
    const Decimal cap = amilCap();
    if (const Money room = amilRoom(reader, payout.amount.currency(), cap, payout.date, today); payout.amount > room) {
        throw Error::refused("amil-cap",
                             Text::tr("The amil share is capped at %1 % of the zakat received, which leaves %2.")
                                 .arg(cap.toString(), room.toStringWithCode()));
    }
}

Task<ListedPayout> PayoutService::payOut(PayoutRequest request)
{
    const QJsonObject arguments{
        {"class", request.recipientClass}, {"amount", request.amount}, {"currency", request.currency}};
    auto pay = [this, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
        const Payout payout = validated(request, context);
        const RequestKey key(request.key, {payZakatOut.name, payout.recipient, codeOf(payout.recipientClass),
                                           payout.amount.toStringWithCode(), codeOf(payout.method), payout.note,
                                           request.date.trimmed()});
        if (const auto earlier = key.earlierAnswer(tx))
            return requirePayout(tx, {earlier->result.toLongLong()});
        requireAllowed(tx, payout, context.today);
        const RecipientId recipient = recipientOf(tx, payout);
        requireFourEyes(
            tx, {payZakatOut.name,
                 keepFields(request, payoutFields),
                 payout.amount,
                 {{"recipient",
                   lookUpRecipient(tx, payout.recipient).value_or(Recipient{{}, {payout.recipient}}).person.name},
                  {"class", codeOf(payout.recipientClass)},
                  {"by", codeOf(payout.method)},
                  dateTerm(request.date, payout.date),
                  {"note", payout.note}},
                 request.key});
        ListedPayout paid = recordPayout(tx, recipient, payout, payZakatOut.name);
        key.remember(tx, {.result = QString::number(paid.id.value)});
        return paid;
    };
    return m_chain.write(payZakatOut, arguments, std::move(pay));
}

Task<ListedPayout> PayoutService::reverse(PayoutId id, QString reason)
{
    auto undo = [id, reason = std::move(reason)](Transaction& tx, const ValidationContext& context) {
        Validator validator(context);
        const QString why = validator.accept(validator.required("reason", reason, rule::label));
        const ListedPayout original = requirePayout(tx, id);
        if (original.isReversed || original.reverses)
            throw Error::refused("reversed",
                                 Text::tr("Payout %1 has been reversed, or is itself a reversal.").arg(id.value));
        Payout opposite = original.payout;
        requireFourEyes(tx, {reversePayout.name,
                             {{"payout", id.value}, {"reason", why}},
                             opposite.amount,
                             {{"recipient", opposite.recipient}, {"date", isoText(opposite.date)}, {"reason", why}}});
        opposite.amount = -opposite.amount;
        opposite.date = inOpenPeriod(tx, opposite.date);
        opposite.note = why;
        return recordPayout(tx, original.recipient, opposite, reversePayout.name, id);
    };
    return m_chain.write(reversePayout, {{"payout", id.value}}, std::move(undo));
}

Task<Page<ListedPayout>> PayoutService::payouts(QString text, PageRequest page)
{
    return m_chain.read(declared("zakat.payouts"),
                        [text = std::move(text), page = std::move(page)](const Reader& reader) {
                            return listPayouts(reader, text, page);
                        });
}

Task<PayoutRoom> PayoutService::room()
{
    return m_chain.read(declared("zakat.payouts"), [this](const Reader& reader) {
        const QDate today = m_chain.validationContext().today;
        PayoutRoom room{spendableBy(reader, loadFund(reader, zakatFund)), {}, amilCap()};
        for (const Money& held : room.fund.amounts())
            room.amil.add(amilRoom(reader, held.currency(), room.amilCapPercent, today, today));
        return room;
    });
}

Task<SourcesAndUses> PayoutService::sourcesAndUses(FundPeriodRequest request)
{
    return m_chain.read(declared("zakat.fund"), [this, request = std::move(request)](const Reader& reader) {
        const auto [currency, from, to] = validated(request, m_chain.validationContext());
        return readSourcesAndUses(reader, currency, from, to);
    });
}

Seen seenOf(const RecipientRequest& recipient)
{
    return {{"name", recipient.person.name},   {"email", recipient.person.email},
            {"phone", recipient.person.phone}, {"class", recipient.recipientClass},
            {"note", recipient.note},          {"eligible", seenAs(recipient.isActive)}};
}

} // namespace diwan
