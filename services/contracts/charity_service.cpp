#include "services/contracts/charity_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/contracts/contract_records.h"
#include "services/ledger/later_days.h"
#include "services/ledger/ledger_checks.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/parties/parties.h"
#include "services/payments/request_keys.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

constexpr Operation payCharity = declared("charity.pay");
constexpr Operation reverseCharity = declared("charity.reverse");
constexpr TextField<CharityRequest> charityFields[]{
    {"payee", &CharityRequest::payee}, {"amount", &CharityRequest::amount}, {"currency", &CharityRequest::currency},
    {"by", &CharityRequest::method},   {"date", &CharityRequest::date},     {"key", &CharityRequest::key}};

PaymentMethod requireNoCard(PaymentMethod method)
{
    if (method == PaymentMethod::Card)
        refuseValue(Text::tr("Choose transfer, cash or cheque."));
    return method;
}

Money leastHeldSince(const Reader& reader, QDate date, Currency currency)
{
    Money held = -ledgerBalanceOf(reader, account::charityPayable).in(currency);
    Money least = held;
    walkBackTo(reader, date, currency, "account = ?", {QString(account::charityPayable)}, [&](const DayInLedger& day) {
        held += day.total();
        least = std::min(least, held);
    });
    return least;
}

Page<CharityPayment> charityPayments(const Reader& reader, const PageRequest& page, std::optional<qint64> only = {})
{
    Listing listing("y.id, p.name, y.currency, y.amount, y.date, y.method, r.id",
                    "charity_payment y LEFT JOIN party p ON p.id = y.payee_id "
                    "LEFT JOIN charity_payment r ON r.reverses = y.id");
    if (only)
        listing.where("y.id = ?", {*only});
    return listing.sortKeys({{"", {"y.id"}}, {"recorded", {}}}).page(reader, page, [](const Rows& row) {
        return CharityPayment{row.integer(0), row.text(1), row.money(3, 2), row.date(4), row.code<PaymentMethod>(5),
                              !row.isNull(6)};
    });
}

CharityPayment requireCharityPayment(const Reader& reader, qint64 id)
{
    const Page<CharityPayment> found = charityPayments(reader, {}, id);
    if (found.rows.isEmpty())
        throw Error::refused("unknown-payment", Text::tr("The book has no payment %1 to charity.").arg(id));
    return found.rows.first();
}

CharityPayment storeCharityPayment(Transaction& tx, CharityPayment payment, qint64 reverses, const QString& reason)
{
    static const Table table{charityPaymentTable, {"payee_id", "currency", "amount", "date", "method", "reverses"}};
    const PartyId payee = findOrAddParty(tx, Role::Payee, {payment.payee});
    const Money& amount = payment.amount;
    payment.id = tx.insert(table, {payee, amount.currency(), amount.minorUnits(), payment.date, payment.method,
                                   reverses == 0 ? Value() : Value(reverses)});
    postToLedger(tx, JournalEntry{payment.date, table.name, payment.id}.move(amount, account::charityPayable,
                                                                             account::holding(payment.method)));
    auditSuccess(tx, reverses == 0 ? payCharity.name : reverseCharity.name,
                 {{"payment", reverses == 0 ? payment.id : reverses},
                  {"payee", payee.value},
                  {"amount", amount.toString()},
                  {"currency", amount.currency().code()},
                  {"date", isoText(payment.date)},
                  {"reason", reason}});
    tx.publish(ContractChanged());
    return payment;
}

} // namespace

Checked<CharityPayment> CharityRequest::check(Validator& validator) const
{
    const auto name = validator.required("payee", payee, rule::label);
    const auto number = validator.required("amount", amount, rule::number | rule::positive);
    const auto sum = inCurrency(validator, number, checkCurrency(validator, currency));
    const auto paidBy = validator.optional("by", method, rule::oneOf<PaymentMethod> | Constraint(requireNoCard),
                                           PaymentMethod::Transfer);
    const auto day = checkBookingDate(validator, date);
    checkRequestKey(validator, key);
    return combineInto<CharityPayment>(Checked<qint64>{0}, name, sum, day, paidBy);
}

CharityService::CharityService(OperationChain& chain)
    : m_chain(chain)
{
    chain.whenApproved(
        payCharity, [this](const QJsonObject& kept) { return withoutResult(pay(requestFrom(kept, charityFields))); });
    chain.whenApproved(reverseCharity, [this](const QJsonObject& kept) {
        return withoutResult(reverse(kept["payment"].toInteger(), kept["reason"].toString()));
    });
}

Task<CharityPayment> CharityService::pay(CharityRequest request)
{
    const QJsonObject arguments{{"amount", request.amount}, {"currency", request.currency}, {"date", request.date}};
    auto store = [request = std::move(request)](Transaction& tx, const ValidationContext& context) {
        CharityPayment payment = validated(request, context);
        const RequestKey key(request.key, {payCharity.name, payment.payee, payment.amount.toStringWithCode(),
                                           codeOf(payment.method), request.date});
        if (const auto earlier = key.earlierAnswer(tx))
            return requireCharityPayment(tx, earlier->result.toLongLong());
        const Money held = leastHeldSince(tx, payment.date, payment.amount.currency());
        if (payment.amount > held) {
            Violations violations;
            violations.add("amount", request.amount,
                           Text::tr("Only %1 is held for charity on every day from %2.")
                               .arg(held.toStringWithCode(), isoText(payment.date)));
            violations.throwIfAny();
        }
        requireOpenPeriod(tx, payment.date);
        requireFourEyes(
            tx, {payCharity.name,
                 keepFields(request, charityFields),
                 payment.amount,
                 {{"payee", payment.payee}, {"by", codeOf(payment.method)}, dateTerm(request.date, payment.date)},
                 request.key});
        payment = storeCharityPayment(tx, payment, 0, {});
        key.remember(tx, {QString::number(payment.id)});
        return payment;
    };
    return m_chain.write(payCharity, arguments, std::move(store));
}

Task<CharityPayment> CharityService::reverse(qint64 payment, QString reason)
{
    auto store = [payment, reason = std::move(reason)](Transaction& tx, const ValidationContext& context) {
        Validator validator(context);
        const QString why = validator.accept(validator.required("reason", reason, rule::label));
        const CharityPayment paid = requireCharityPayment(tx, payment);
        if (paid.isReversed || paid.amount.isNegative()) {
            throw Error::refused("already-reversed",
                                 Text::tr("Payment %1 is a reversal, or was already reversed.").arg(payment));
        }
        requireFourEyes(tx, {reverseCharity.name,
                             {{"payment", payment}, {"reason", why}},
                             paid.amount,
                             {{"payee", paid.payee}, {"date", isoText(paid.date)}, {"reason", why}}});
        return storeCharityPayment(tx, {0, paid.payee, -paid.amount, context.today, paid.method}, payment, why);
    };
    return m_chain.write(reverseCharity, {{"payment", payment}}, std::move(store));
}

Task<Totals> CharityService::held()
{
    return m_chain.read(declared("charity.held"), [](const Reader& reader) {
        Totals held;
        for (const Money& balance : ledgerBalanceOf(reader, account::charityPayable).amounts()) {
            if (!balance.isZero())
                held.add(-balance);
        }
        return held;
    });
}

Task<Page<CharityPayment>> CharityService::list(PageRequest page)
{
    return m_chain.read(declared("charity.list"),
                        [page = std::move(page)](const Reader& reader) { return charityPayments(reader, page); });
}

} // namespace diwan
