// The book's funds, which every gift is checked against. Thread-safe.
#pragma once

#include "services/policies/cache.h"
#include "services/storage/book.h"

namespace diwan {

class FundCache {
public:
    FundCache(Book& book, Runtime& runtime);

    /// The codes of the funds, which include the one typed if the book has it. Funds are only ever added, and a list
    /// that lacks the fund is never kept, so one that another process has just added is found.
    Task<QStringList> lookUp(const QString& typed);

    [[nodiscard]] AnyCache& cache() { return m_cache; }

private:
    Book& m_book;
    Cache<QString, QStringList> m_cache;
};

} // namespace diwan
