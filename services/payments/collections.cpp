#include "services/payments/collections.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

Collections Collections::of(const Settlement& settlement, const Money& amount)
{
    switch (settlement.status) {
    case IntentStatus::Completed: {
        Collections one{.collected = 1};
        one.totals.add(amount);
        return one;
    }
    case IntentStatus::Pending:
        return {.pending = 1};
    case IntentStatus::Abandoned:
        return {.notCharged = 1};
    default:
        return {.declined = 1};
    }
}

Collections Collections::fromJson(const QJsonObject& json)
{
    Collections done{json["collected"].toInteger(), json["declined"].toInteger(), json["pending"].toInteger(),
                     json["not_charged"].toInteger()};
    const QJsonObject totals = json["totals"].toObject();
    for (const QString& code : totals.keys())
        done.totals.add(Money::parse(totals[code].toString(), Currency::parse(code)));
    return done;
}

QJsonObject Collections::toJson() const
{
    return {{"collected", collected},
            {"declined", declined},
            {"pending", pending},
            {"not_charged", notCharged},
            {"totals", totals.toJson()}};
}

Collections& Collections::operator+=(const Collections& other)
{
    collected += other.collected;
    declined += other.declined;
    pending += other.pending;
    notCharged += other.notCharged;
    for (const Money& amount : other.totals.amounts())
        totals.add(amount);
    return *this;
}

QString Collections::inWords() const
{
    QStringList sentences;
    if (collected > 0)
        sentences += Text::tr("Collected: %1, for %2.").arg(formatCount(collected), formatTotals(totals));
    if (declined > 0)
        sentences += Text::tr("Declined: %1.").arg(formatCount(declined));
    if (pending > 0)
        sentences += Text::tr("Awaiting the gateway: %1.").arg(formatCount(pending));
    if (notCharged > 0)
        sentences += Text::tr("Not charged, and to be tried again: %1.").arg(formatCount(notCharged));
    return sentences.isEmpty() ? Text::tr("Nothing was due.") : sentences.join(u' ');
}

} // namespace diwan
