// The nisab in each currency on each day, kept for five minutes or until a price changes. Thread-safe.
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
    NisabCache(Book& book, const Clock& clock, ZakatPolicy policy);

    [[nodiscard]] const ZakatPolicy& policy() const { return m_policy; }

    /// Refuses, naming the currency and the day, if the book has no price that is recent enough.
    Task<Nisab> get(Currency currency, QDate day);

    /// For a transaction that adds prices.
    void dropAfterCommit(Transaction& tx);
    /// For prices that another process may have added.
    void dropIfPricesChanged(const Reader& reader);

private:
    [[nodiscard]] Nisab load(const Reader& reader, Currency currency, QDate day) const;

    Book& m_book;
    ZakatPolicy m_policy;
    Cache<std::pair<Currency, QDate>, Nisab> m_cache;
    std::mutex m_mutex;
    PriceId m_lastSeen;
};

} // namespace diwan
