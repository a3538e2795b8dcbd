// The metal prices in the book. Of two for one day, the later is a correction.
#pragma once

#include "models/zakat/metal_price.h"
#include "services/storage/transaction.h"

namespace diwan {

using PriceId = Id<struct PriceTag>;

struct StoredPrice {
    PriceId id;
    MetalPrice price;
};

struct PricesChanged {};

void insertPrices(Transaction& tx, std::span<const MetalPrice> prices);
std::optional<StoredPrice> latestPrice(const Reader& reader, Metal metal, Currency currency, QDate onOrBefore);
/// In order of date; a correction follows what it corrects.
QList<MetalPrice> pricesBetween(const Reader& reader, Metal metal, Currency currency, QDate first, QDate last);
/// It rises whenever a price is added, and prices are only ever added.
PriceId lastPriceId(const Reader& reader);

} // namespace diwan
