// The nisab in each currency under each policy. An entry is keyed by the last price that it saw, so it is never out of
// date, whichever process adds the next. Thread-safe.
#pragma once

#include "services/policies/cache.h"
#include "services/storage/book.h"
#include "services/zakat/book_view.h"

namespace diwan {

class NisabCache {
public:
    NisabCache(Book& book, Runtime& runtime);

    [[nodiscard]] int oldestPriceDays() const { return m_oldestPriceDays; }
    void setOldestPriceDays(int days) { m_oldestPriceDays = days; }
    [[nodiscard]] AnyCache& cache() { return m_cache; }

    /// Gives the basis its nisabs in these currencies, at the view's prices.
    Task<> fill(AssessmentBasis* basis, BookView view, QList<Currency> currencies);
    /// For a transaction that adds prices, after which nothing will ask for the old entries.
    void dropAfterCommit(Transaction& tx);

private:
    struct Key {
        QString policy;
        Currency currency;
        QDate day;
        int oldestPriceDays;
        qint64 lastPrice;

        bool operator<(const Key& other) const;
    };

    Book& m_book;
    std::atomic<int> m_oldestPriceDays = 0;
    Cache<Key, std::shared_ptr<const NisabHistory>> m_cache;
};

} // namespace diwan
