// Puts metal prices in the book: typed, from a file, or from the feed. Assessments read only the book. Thread-safe.
#pragma once

#include "services/gateways/outside_services.h"
#include "services/imports/imports.h"
#include "services/operations/operation_chain.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/price_request.h"

namespace diwan {

struct PriceImportRequest {
    ImportRequest file;
    QString metal;
    QString unit;
};

class PriceService {
public:
    /// `feed` is null where the book has none.
    PriceService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports, NisabCache& nisab,
                 PriceFeed* feed);

    Task<MetalPrice> set(PriceRequest request);
    Task<ImportReport> import(PriceImportRequest request);

    [[nodiscard]] bool hasFeed() const { return m_feed != nullptr; }
    /// Today's price of the nisab's metal in every currency in use. Gives those that were news to the book.
    Task<QList<MetalPrice>> fetch();

    /// The nisab's metal, one price a day.
    Task<QList<MetalPrice>> history(Currency currency, QDate first, QDate last);

private:
    Task<MetalPrice> store(MetalPrice price);
    Task<QList<MetalPrice>> fetchAndStore();

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Imports& m_imports;
    NisabCache& m_nisab;
    PriceFeed* m_feed;
};

} // namespace diwan
