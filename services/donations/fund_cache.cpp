#include "services/donations/fund_cache.h"

#include "models/donations/fund.h"
#include "services/ledger/posting.h"

namespace diwan {

FundCache::FundCache(Book& book, Runtime& runtime)
    : m_book(book)
    , m_cache("funds", {}, runtime,
              [](const QString& code, const QStringList& funds) { return code.isEmpty() || funds.contains(code); })
{
}

Task<QStringList> FundCache::lookUp(const QString& typed)
{
    return m_cache.get(fundCodeFor(typed), [this] { return m_book.read("funds.list", fundCodes); });
}

} // namespace diwan
