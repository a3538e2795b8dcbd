#include "tests/services/providers/faulty_stripe.h"

namespace diwan {

namespace {

QJsonObject metadataIn(const QMap<QString, QString>& fields)
{
    return {{"diwan_key", fields["metadata[diwan_key]"]}, {"diwan_book", fields["metadata[diwan_book]"]}};
}

} // namespace

WebReply FaultyStripe::error(int status, const QString& type, const QByteArray& header)
{
    WebReply reply = WebReply::json(status, {{"error", QJsonObject{{"type", type}}}});
    reply.header = header;
    return reply;
}

void FaultyStripe::inject(const QList<Fault>& faults)
{
    const std::scoped_lock lock(m_mutex);
    m_faults.assign(faults.begin(), faults.end());
}

void FaultyStripe::setListsDown(bool areDown)
{
    const std::scoped_lock lock(m_mutex);
    m_areListsDown = areDown;
}

void FaultyStripe::forgetKeys()
{
    const std::scoped_lock lock(m_mutex);
    m_byKey.clear();
}

void FaultyStripe::finishProcessing(const QString& status)
{
    const std::scoped_lock lock(m_mutex);
    for (QJsonObject& object : m_objects) {
        if (object["status"] == "processing" || object["status"] == "pending") {
            object["status"] = status;
            count(object);
        }
    }
}

void FaultyStripe::makeRefunds(const QString& status)
{
    const std::scoped_lock lock(m_mutex);
    m_refundStatus = status;
}

void FaultyStripe::addOtherPayments(const QString& customer, int count)
{
    const std::scoped_lock lock(m_mutex);
    for (int number = 0; number < count; ++number)
        add(customer, {{"id", "pi_other" + QString::number(number)}, {"status", "canceled"}});
}

QList<WebRequest> FaultyStripe::posts() const
{
    const std::scoped_lock lock(m_mutex);
    return m_posts;
}

qint64 FaultyStripe::charges() const
{
    const std::scoped_lock lock(m_mutex);
    return m_charges;
}

qint64 FaultyStripe::taken() const
{
    const std::scoped_lock lock(m_mutex);
    return m_taken;
}

WebReply FaultyStripe::answer(const WebRequest& request)
{
    const std::scoped_lock lock(m_mutex);
    if (request.method == "POST" && m_posts.size() < 100)
        m_posts += request;
    if (request.headers["authorization"] != "Bearer " + QString(key).toUtf8())
        return error(401, "invalid_request_error");
    if (request.method == "GET")
        return m_areListsDown ? error(503) : list(request.path, request.fields);
    if (m_faults.empty())
        return post(request);
    const Fault fault = m_faults.front();
    m_faults.pop_front();
    if (fault.doesTheWork)
        post(request);
    if (fault.isStored)
        m_byKey.insert(request.headers["idempotency-key"], {request.fields, fault.reply});
    return fault.reply;
}

WebReply FaultyStripe::post(const WebRequest& request)
{
    const QByteArray idempotencyKey = request.headers["idempotency-key"];
    if (const auto stored = m_byKey.constFind(idempotencyKey); stored != m_byKey.cend())
        return stored->fields == request.fields ? stored->reply : error(400, "idempotency_error");
    WebReply reply = request.path == "/v1/refunds" ? createRefund(request.fields) : createIntent(request.fields);
    if (!idempotencyKey.isEmpty())
        m_byKey.insert(idempotencyKey, {request.fields, reply});
    return reply;
}

WebReply FaultyStripe::createIntent(const QMap<QString, QString>& fields)
{
    const QString method = fields["payment_method"];
    QJsonObject intent{{"id", "pi_" + QString::number(m_objects.size() + 1)},
                       {"amount", fields["amount"].toLongLong()},
                       {"currency", fields["currency"]},
                       {"customer", fields["customer"]},
                       {"payment_method", method},
                       {"metadata", metadataIn(fields)},
                       {"status", method == "pm_slow" ? u"processing"_qs : u"succeeded"_qs}};
    if (method != "pm_declined" && method != "pm_authenticate") {
        add(fields["customer"], intent);
        return WebReply::json(200, intent);
    }
    QJsonObject why{
        {"type", "card_error"},
        {"code", "card_declined"},
        {"decline_code", method == "pm_declined" ? u"insufficient_funds"_qs : u"authentication_required"_qs}};
    intent["status"] = "requires_payment_method";
    intent["last_payment_error"] = why;
    add(fields["customer"], intent);
    why["payment_intent"] = intent;
    return WebReply::json(402, {{"error", why}});
}

WebReply FaultyStripe::createRefund(const QMap<QString, QString>& fields)
{
    const QString charge = fields["payment_intent"];
    qint64 left = m_objects.value(charge)["amount"].toInteger();
    for (const QString& id : m_newestFirst.value(charge))
        left -= m_objects[id]["status"] == "failed" ? 0 : m_objects[id]["amount"].toInteger();
    if (fields["amount"].toLongLong() > left)
        return error(400, "invalid_request_error");
    const QJsonObject refund{{"id", "re_" + QString::number(m_objects.size() + 1)},
                             {"amount", fields["amount"].toLongLong()},
                             {"currency", m_objects.value(charge)["currency"]},
                             {"metadata", metadataIn(fields)},
                             {"payment_intent", charge},
                             {"status", m_refundStatus}};
    add(charge, refund);
    return WebReply::json(200, refund);
}

WebReply FaultyStripe::list(const QString& path, const QMap<QString, QString>& fields) const
{
    const QStringList rest = m_newestFirst.value(fields.value("customer", fields.value("payment_intent", path)));
    const qsizetype first = rest.indexOf(fields["starting_after"]) + 1;
    const qsizetype limit = fields.value("limit", "10").toInt();
    if (limit > 100)
        return error(400, "invalid_request_error");
    QJsonArray data;
    for (const QString& id : rest.mid(first, limit))
        data += m_objects[id];
    return WebReply::json(200, {{"data", data}, {"has_more", first + limit < rest.size()}});
}

void FaultyStripe::add(const QString& owner, const QJsonObject& object)
{
    m_objects.insert(object["id"].toString(), object);
    m_newestFirst[owner].prepend(object["id"].toString());
    const bool isCharge = object["id"].toString().startsWith("pi_");
    m_newestFirst[isCharge ? u"/v1/payment_intents"_qs : u"/v1/refunds"_qs].prepend(object["id"].toString());
    count(object);
}

void FaultyStripe::count(const QJsonObject& object)
{
    if (object["status"] != "succeeded")
        return;
    const bool isCharge = object["id"].toString().startsWith("pi_");
    m_charges += isCharge ? 1 : 0;
    m_taken += (isCharge ? 1 : -1) * object["amount"].toInteger();
}

} // namespace diwan
