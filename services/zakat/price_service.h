// Puts metal prices in the book: typed, from a file, or from the feed. Assessments read only the book. Thread-safe.
#pragma once

#include "services/gateways/outside_services.h"
#include "services/imports/imports.h"
#include "services/operations/operation_chain.h"
#include "services/policies/call_policy.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/price_records.h"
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

    /// An implausible price is stored, and flagged.
    Task<FlaggedPrice> set(PriceRequest request);
    Task<ImportReport> import(PriceImportRequest request);

    [[nodiscard]] bool hasFeed() const { return isSetUp(m_feed); }
    void setLargestMove(int percent) { m_largestMovePercent = percent; }
    /// Today's prices in every currency in use: of `metal`, or else of gold, and of silver where the book or its policy
    /// uses that. While the feed is down it gives the last known price, and fails only for a currency that has none.
    Task<QList<FetchedPrice>> fetch(QString metal = {});
    /// Only for currencies that have accounts, and no price for today yet. It fails if the feed did.
    Task<> fetchOnSchedule();

    /// The latest of each metal, unless it is too old.
    Task<QList<MetalPrice>> usableToday(Currency currency);
    /// Those that stand, by date.
    Task<Page<FlaggedPrice>> list(QString metal, QString currency, PageRequest page);
    /// What the nisab would be on each day that has a price: at the weight of the policy in force, if it has this
    /// metal.
    Task<QList<NisabHistory::PricedDay>> nisabs(Metal metal, Currency currency, QDate first, QDate last);

private:
    struct Quote {
        Metal metal;
        Currency currency;
    };

    Task<FlaggedPrice> store(MetalPrice price);
    [[nodiscard]] QList<Quote> quotesInUse(const Reader& reader, std::optional<Metal> only) const;
    Task<QList<FetchedPrice>> fetchInUse(QString metal);
    Task<QList<FetchedPrice>> fetchAll(QList<Quote> quotes);
    Task<FetchedPrice> fetchOne(Quote quote);
    Task<FetchedPrice> askFeed(Quote quote);
    Task<FetchedPrice> lastKnown(Quote quote, Error fault);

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
