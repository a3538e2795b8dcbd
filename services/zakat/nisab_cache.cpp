#include "services/zakat/nisab_cache.h"

#include "services/zakat/price_records.h"

namespace diwan {

namespace {

std::shared_ptr<const NisabHistory> loadNisabs(const Reader& reader, const BookView& view, const ZakatPolicy& policy,
                                               Currency currency)
{
    QList<MetalPrice> prices;
    for (const Metal metal : valuesOf<Metal>()) {
        if (!policy.needsPriceOf(metal, currency))
            continue;
        if (policy.hasHawl())
            prices += pricesBetween(reader, metal, currency, {}, view.day, view.lastPrice);
        else if (const auto latest = latestPrice(reader, metal, currency, view.day, view.lastPrice))
            prices += *latest;
    }
    return std::make_shared<const NisabHistory>(currency, policy, view.oldestPriceDays, prices);
}

} // namespace

bool NisabCache::Key::operator<(const Key& other) const
{
    return std::tie(currency, day, oldestPriceDays, lastPrice, policy)
           < std::tie(other.currency, other.day, other.oldestPriceDays, other.lastPrice, other.policy);
}

NisabCache::NisabCache(Book& book, Runtime& runtime)
    : m_book(book)
    , m_cache("nisab", {}, runtime)
{
}

Task<> NisabCache::fill(AssessmentBasis* basis, BookView view, QList<Currency> currencies)
{
    const QString rules = jsonText(basis->policy.toJson());
    for (const Currency currency : std::as_const(currencies)) {
        const auto load = [this, view, policy = basis->policy, currency] {
            return m_book.read("zakat.load-nisab", [view, policy, currency](const Reader& reader) {
                return loadNisabs(reader, view, policy, currency);
            });
        };
        auto nisabs = co_await m_cache.get({rules, currency, view.day, view.oldestPriceDays, view.lastPrice}, load);
        basis->nisabs.insert_or_assign(currency, std::move(nisabs));
    }
}

void NisabCache::dropAfterCommit(Transaction& tx)
{
    tx.afterCommit([this] { m_cache.evictAll(); });
}

} // namespace diwan
