// The nisab in each currency on each day, kept until it expires or a price changes. Thread-safe.
#pragma once

#include "models/zakat/assessment.h"
#include "services/policies/cache.h"
#include "services/storage/book.h"
#include "services/zakat/price_records.h"

namespace diwan {

struct Nisab {
    Money amount;
    StoredPrice basis;
};

class NisabCache {
public:
    NisabCache(Book& book, Runtime& runtime);

    [[nodiscard]] ZakatPolicy policy() const { return {.oldestPriceDays = m_oldestPriceDays}; }
    void setOldestPriceDays(int days);
    [[nodiscard]] AnyCache& cache() { return m_cache; }

    /// Refuses, naming the currency and the day, if the book has no price that is recent enough.
    Task<Nisab> get(Currency currency, QDate day);

    /// For a transaction that adds prices.
    void dropAfterCommit(Transaction& tx);
    /// For prices that another process may have added.
    void dropIfPricesChanged(const Reader& reader);

private:
    [[nodiscard]] Nisab load(const Reader& reader, Currency currency, QDate day) const;

    Book& m_book;
    std::atomic<int> m_oldestPriceDays = ZakatPolicy().oldestPriceDays;
    Cache<std::tuple<Currency, QDate>, Nisab> m_cache;
    std::mutex m_mutex;
    PriceId m_lastSeen;
};

} // namespace diwan
