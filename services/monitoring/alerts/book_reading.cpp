#include "services/monitoring/alerts/book_reading.h"

#include "services/zakat/account_records.h"
#include "services/zakat/policy_records.h"
#include "services/zakat/price_records.h"

namespace diwan {

namespace {

FailedNotices failedNoticesOn(const Reader& reader, Channel channel)
{
    FailedNotices failed{channel};
    {
        Rows all = reader.query("SELECT COUNT(*), COUNT(retry_at) FROM notice WHERE status = 'failed' AND channel = ?",
                                {channel});
        all.next();
        failed.count = failed.inARow = all.integer(0);
        failed.toBeRetried = all.integer(1);
    }
    if (failed.count == 0)
        return failed;

    Rows sent = reader.query("SELECT updated, id FROM notice WHERE status = 'sent' AND channel = ? "
                             "ORDER BY updated DESC, id DESC LIMIT 1",
                             {channel});
    if (sent.next()) {
        failed.inARow = reader.integer(
            "SELECT COUNT(*) FROM notice WHERE status = 'failed' AND channel = ? AND (updated, id) > (?, ?)",
            {channel, sent.time(0), sent.integer(1)});
    }
    return failed;
}

} // namespace

BookReading readBookForAlerts(const Reader& reader, Currency ofBook, const Clock& clock)
{
    BookReading reading{clock.now(), reader.integer("SELECT COUNT(*) FROM payment_intent WHERE status = 'pending'")};
    for (const Channel channel : {Channel::Email, Channel::Sms}) {
        if (const FailedNotices failed = failedNoticesOn(reader, channel); failed.count > 0)
            reading.failedNotices += failed;
    }
    const ZakatPolicy policy = PolicyShelf::of(reader).choose({}, ofBook).rules;
    reading.nisabMetal = wordFor(policy.nisabMetal);
    for (const Currency currency : currenciesInUse(reader, ofBook)) {
        if (!hasAccountsIn(reader, currency) || policy.announcesNisabIn(currency))
            continue;
        const auto latest = latestPrice(reader, policy.nisabMetal, currency, clock.today());
        reading.prices += LatestPrice{currency.code(), latest ? latest->date : QDate()};
    }
    return reading;
}

} // namespace diwan
