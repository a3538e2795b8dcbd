#include "services/zakat/nisab_cache.h"

#include "models/calendar/dates.h"
#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

NisabCache::NisabCache(Book& book, Runtime& runtime)
    : m_book(book)
    , m_cache("nisab", {}, runtime)
{
}

void NisabCache::setOldestPriceDays(int days)
{
    if (m_oldestPriceDays.exchange(days) != days)
        m_cache.evictAll();
}

Task<Nisab> NisabCache::get(Currency currency, QDate day)
{
    return m_cache.get({currency, day}, [this, currency, day] {
        return m_book.read("zakat.load-nisab",
                           [this, currency, day](const Reader& reader) { return load(reader, currency, day); });
    });
}

Nisab NisabCache::load(const Reader& reader, Currency currency, QDate day) const
{
    const ZakatPolicy rules = policy();
    const QString metal = codeOf(rules.nisabMetal);
    const auto stored = latestPrice(reader, rules.nisabMetal, currency, day);
    if (!stored) {
        throw Error::refused(
            "no-price",
            Text::tr("The book has no %1 price in %2 on or before %3.").arg(metal, currency.code(), isoText(day)));
    }
    if (stored->price.date.daysTo(day) > rules.oldestPriceDays) {
        throw Error::refused(
            "no-price",
            Text::tr("The book has no %1 price in %2 for %3: the latest is from %4, more than %5 days before.")
                .arg(metal, currency.code(), isoText(day), isoText(stored->price.date),
                     QString::number(rules.oldestPriceDays)));
    }
    const Money amount = stored->price.valueOf(rules.nisabGrams);
    if (amount.isZero()) {
        throw Error::refused("no-price", Text::tr("The %1 price in %2 for %3 is so low that the nisab would be zero.")
                                             .arg(metal, currency.code(), isoText(day)));
    }
    return {amount, *stored};
}

void NisabCache::dropAfterCommit(Transaction& tx)
{
    tx.afterCommit([this] { m_cache.evictAll(); });
}

void NisabCache::dropIfPricesChanged(const Reader& reader)
{
    const PriceId last = lastPriceId(reader);
    // Locked, so that a second caller does not go on to the cache before the first has cleared it.
    const std::scoped_lock lock(m_mutex);
    if (last > m_lastSeen) {
        m_lastSeen = last;
        m_cache.evictAll();
    }
}

} // namespace diwan
