// Puts metal prices in the book: typed, from a file, or from the feed. Assessments read only the book. Thread-safe.
#pragma once

#include "services/gateways/outside_services.h"
#include "services/imports/imports.h"
#include "services/operations/operation_chain.h"
#include "services/policies/call_policy.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/price_request.h"

namespace diwan {

struct PriceImportRequest {
    ImportRequest file;
    QString metal;
    QString unit;
};

/// The code of the fault when a price has moved too far to be stored unseen.
inline constexpr QLatin1String priceHeldCode("price-held");

struct FetchedPrice {
    MetalPrice price;
    qint64 ageDays = 0;
    bool isNews = false; ///< The book did not have it.
    std::optional<Error>
        feedFault; ///< Set if the feed gave no believable answer, and this is the book's last known price.
};

class PriceService {
public:
    /// `feed` is null where the book has none.
    PriceService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports, NisabCache& nisab,
                 PriceFeed* feed, CallPolicy& feedPolicy);

    Task<MetalPrice> set(PriceRequest request);
    Task<ImportReport> import(PriceImportRequest request);

    [[nodiscard]] bool hasFeed() const { return isSetUp(m_feed); }
    void setLargestMove(int percent) { m_largestMovePercent = percent; }
    /// Today's price of the nisab's metal in every currency in use. While the feed is down it gives the last known
    /// price, and fails only for a currency that has none.
    Task<QList<FetchedPrice>> fetch();

    /// The nisab's metal, one price a day.
    Task<QList<MetalPrice>> history(Currency currency, QDate first, QDate last);

private:
    Task<MetalPrice> store(MetalPrice price);
    Task<QList<FetchedPrice>> fetchAll();
    Task<FetchedPrice> fetchOne(Currency currency);
    Task<FetchedPrice> askFeed(Currency currency);
    Task<FetchedPrice> lastKnown(Currency currency, Error fault);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Imports& m_imports;
    NisabCache& m_nisab;
    PriceFeed* m_feed;
    CallPolicy& m_feedPolicy;
    std::atomic<int> m_largestMovePercent = 0;
};

} // namespace diwan
