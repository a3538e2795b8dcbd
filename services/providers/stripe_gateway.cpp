#include "services/providers/stripe_gateway.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/providers/stripe_amounts.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace diwan {

namespace {

/// Stripe forgets a key after 24 hours. The hour to spare is for a clock that is wrong.
constexpr std::chrono::seconds keyIsKept = std::chrono::hours(23);
constexpr std::chrono::seconds keyIsForgotten = std::chrono::hours(24);
constexpr int mostPages = 100;

QString collectionOf(const ChargeRequest& request)
{
    return request.refundOf.isEmpty() ? QString("/v1/payment_intents") : QString("/v1/refunds");
}

/// Whose list the charge or the refund is in.
std::pair<QString, QString> ownerOf(const ChargeRequest& request)
{
    if (request.refundOf.isEmpty())
        return {"customer", request.card.section(u'/', 0, 0)};
    return {request.refundOf.startsWith("ch_") ? QString("charge") : QString("payment_intent"), request.refundOf};
}

// A key is only as good as its parameters are the same, so these must never change for a stored request.
FormFields parametersOf(const ChargeRequest& request, const QString& bookId)
{
    FormFields fields{{"amount", QString::number(stripeUnits(request.amount))},
                      ownerOf(request),
                      {"metadata[diwan_key]", request.key},
                      {"metadata[diwan_book]", bookId}};
    if (request.refundOf.isEmpty()) {
        fields += FormFields{{"currency", request.amount.currency().code().toLower()},
                             {"payment_method", request.card.section(u'/', 1)},
                             {"off_session", "true"},
                             {"confirm", "true"}};
    }
    return fields;
}

QString whyDeclined(const QJsonObject& error)
{
    const QString code = plainWord(error[error.contains("decline_code") ? u"decline_code"_qs : u"code"_qs]);
    if (code == "authentication_required")
        return Text::tr("The donor's bank wants them to confirm the payment themselves.");
    return code.isEmpty() ? QString() : Text::tr("Stripe's reason is %1.").arg(code);
}

Charge chargeIn(const QJsonObject& object, const ChargeRequest& request)
{
    const QString id = plainWord(object["id"]);
    const QString status = object["status"].toString();
    if (id.isEmpty() || status.isEmpty())
        throw Error::failed("no-answer", Text::tr("Stripe's answer could not be read."));
    if (object["amount"].toInteger() != stripeUnits(request.amount)
        || object["currency"].toString() != request.amount.currency().code().toLower()) {
        throw Error::failed(unknownOutcomeCode, Text::tr("Stripe has %1 with another amount or currency.").arg(id));
    }
    if (status == "succeeded")
        return {ChargeStatus::Approved, id};
    if (status == "failed" || status == "canceled")
        return {ChargeStatus::Declined, id, whyDeclined({{"code", object["failure_reason"]}})};
    if (request.refundOf.isEmpty() && status == "requires_action")
        return {ChargeStatus::Declined, id, whyDeclined({{"code", "authentication_required"}})};
    // With no error, an intent in this state may be one whose confirmation is still under way.
    if (status == "requires_payment_method" && object["last_payment_error"].isObject())
        return {ChargeStatus::Declined, id, whyDeclined(object["last_payment_error"].toObject())};
    return {ChargeStatus::Processing, id};
}

/// Throws for every answer but a success, a decline, and a request that Stripe will never accept.
void requireVerdict(const TransferResult& reply)
{
    const QByteArray advice = reply.header("stripe-should-retry");
    const int status = reply.status;
    const QString said = Text::tr("Stripe answered with status %1.").arg(status);
    if (status == 200)
        return;
    if (status == 429 && advice == "false")
        throw Error::refused(notSentCode, said);
    if (status == 429)
        throw Error::failed(notSentCode, Text::tr("Stripe is getting too many requests."));
    if (advice == "true" || (status == 409 && advice != "false"))
        throw Error::failed("no-answer", said);
    if (status == 401 || status == 403)
        throw Error::refused(notSentCode, Text::tr("Stripe did not accept the key, or the key may not do this."));
    // Only Stripe's own word is final: a proxy on the way may answer anything.
    const QString type = jsonObjectOf(reply)["error"].toObject()["type"].toString();
    if ((status != 400 && status != 402 && status != 404) || type.isEmpty() || type == "idempotency_error")
        throw Error::failed(unknownOutcomeCode, said);
}

QJsonObject listIn(const TransferResult& reply)
{
    requireVerdict(reply);
    QJsonObject list = jsonObjectOf(reply);
    if (reply.status != 200 || !list["data"].isArray() || !list["has_more"].isBool()) {
        throw Error::failed(
            unknownOutcomeCode,
            Text::tr("Stripe would not list its payments. %1").arg(whyDeclined(list["error"].toObject())));
    }
    return list;
}

std::optional<ListedPayment> listedPaymentIn(const QJsonObject& object, bool isRefund)
{
    const Currency currency = Currency::parse(object["currency"].toString().toUpper());
    const ChargeRequest request{
        object["metadata"]["diwan_key"].toString(), fromStripeUnits(object["amount"].toInteger(), currency),
        isRefund ? QString() : object["customer"].toString() + u'/' + object["payment_method"].toString(),
        isRefund ? plainWord(object["payment_intent"]) : QString()};
    if (request.key.isEmpty() || (isRefund && request.refundOf.isEmpty()))
        throw Error::failed("no-answer", Text::tr("Stripe's answer could not be read."));
    const Charge charge = chargeIn(object, request);
    if (charge.status == ChargeStatus::Declined)
        return std::nullopt;
    return ListedPayment{request.key,
                         charge.reference,
                         request.amount,
                         request.card,
                         request.refundOf,
                         QDateTime::fromSecsSinceEpoch(object["created"].toInteger(), Qt::UTC),
                         charge.status == ChargeStatus::Processing};
}

} // namespace

QString StripeGateway::parseCard(const QString& token) const
{
    static const QRegularExpression form(R"(\A\s*(cus_[\w-]{1,80})[\s/:,]+((?:pm|card|src)_[\w-]{1,80})\s*\z)");
    const QRegularExpressionMatch parts = form.match(token);
    if (!parts.hasMatch()) {
        refuseValue(Text::tr("Give Stripe's customer and saved payment method, as cus_…/pm_…, and never a card's "
                             "number."));
    }
    return parts.captured(1) + u'/' + parts.captured(2);
}

void StripeGateway::requireAmount(const Money& amount, bool isRefund) const
{
    stripeUnits(amount);
    if (!isRefund)
        requireStripeMinimum(amount);
}

Task<TransferResult> StripeGateway::call(QString path, FormFields fields, QString idempotencyKey)
{
    const Credentials account = co_await m_line.credentials();
    const bool isPost = !idempotencyKey.isEmpty();
    Transfer transfer = webRequest(account.setup, path, isPost ? FormFields() : fields);
    transfer.headers = {"Authorization: Bearer " + account.secret.toUtf8(), "Stripe-Version: 2022-11-15"};
    transfer.longestReply = qsizetype(4) << 20;
    if (isPost) {
        transfer.headers += "Idempotency-Key: " + idempotencyKey.toUtf8();
        transfer.body = formEncoded(fields);
    }
    co_return co_await m_line.ask(Provider::Stripe, transfer);
}

Task<Charge> StripeGateway::charge(ChargeRequest request)
{
    // The computer may have slept between two attempts, and under a forgotten key this would be a second charge.
    if (std::chrono::seconds(request.opened.secsTo(m_clock.wallTime())) >= keyIsKept)
        throw Error::failed(unknownOutcomeCode, Text::tr("The payment was begun too long ago to be sent again."));
    const TransferResult reply = co_await call(collectionOf(request), parametersOf(request, m_bookId), request.key);
    requireVerdict(reply);
    const QJsonObject body = jsonObjectOf(reply);
    if (reply.status == 200)
        co_return chargeIn(body, request);
    const QJsonObject error = body["error"].toObject();
    const QString reason = whyDeclined(error);
    co_return Charge{ChargeStatus::Declined, plainWord(error["payment_intent"].toObject()["id"]),
                     reply.status == 402 ? reason : Text::tr("Stripe refused the request. %1").arg(reason).trimmed()};
}

// Not by search, which lags by up to an hour.
Task<std::optional<Charge>> StripeGateway::lookUp(ChargeRequest request)
{
    FormFields after;
    for (int page = 0; page < mostPages; ++page) {
        const FormFields query = FormFields{ownerOf(request), {"limit", "100"}} + after;
        const QJsonObject list = listIn(co_await call(collectionOf(request), query));
        for (const QJsonValue each : list["data"].toArray()) {
            if (each["metadata"]["diwan_key"] == request.key)
                co_return chargeIn(each.toObject(), request);
            after = {{"starting_after", plainWord(each["id"])}};
        }
        if (!list["has_more"].toBool())
            co_return std::nullopt;
    }
    throw Error::failed(unknownOutcomeCode, Text::tr("The customer has too many payments at Stripe to look through."));
}

// A request that is not listed may still be on its way, and only its key can rule out a second charge. Once the key
// has expired nothing can be on its way, and to send it again would be a new charge.
Task<std::optional<Charge>> StripeGateway::find(ChargeRequest request)
{
    const std::optional<Charge> listed = co_await lookUp(request);
    const std::chrono::seconds age(request.opened.secsTo(m_clock.wallTime()));
    if (listed || age >= keyIsForgotten)
        co_return listed;
    if (request.mayBeSentAgain && age < keyIsKept)
        co_return co_await charge(request);
    co_return Charge{ChargeStatus::Processing};
}

Task<ListingPage> StripeGateway::list(ListingRequest request)
{
    const bool wantsRefunds = request.kind == ListingRequest::Kind::Refunds;
    FormFields query{{"created[gte]", QString::number(request.since.toSecsSinceEpoch())}, {"limit", "100"}};
    if (!request.after.isEmpty())
        query += FormFields{{"starting_after", request.after}};
    const QJsonObject listed =
        listIn(co_await call(wantsRefunds ? u"/v1/refunds"_qs : u"/v1/payment_intents"_qs, query));
    ListingPage page;
    for (const QJsonValue each : listed["data"].toArray()) {
        if (listed["has_more"].toBool())
            page.next = plainWord(each["id"]);
        if (each["metadata"]["diwan_book"] != m_bookId)
            continue;
        if (const std::optional<ListedPayment> payment = listedPaymentIn(each.toObject(), wantsRefunds))
            page.payments.push_back(*payment);
    }
    co_return page;
}

Task<QString> StripeGateway::test()
{
    const FormFields one{{"limit", "1"}};
    listIn(co_await call("/v1/payment_intents", one));
    co_return (co_await m_line.credentials()).secret.contains("_test_")
        ? Text::tr("Stripe accepted the key. It is a test key: gifts will be recorded, and no real money will move.")
        : Text::tr("Stripe accepted the key.");
}

} // namespace diwan
