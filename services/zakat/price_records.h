// The metal prices in the book. Of two for one day, the later is a correction.
#pragma once

#include "models/paging/page.h"
#include "models/zakat/metal_price.h"
#include "services/storage/transaction.h"

namespace diwan {

struct PricesChanged {};

/// For `lastId`, where no price is to be looked past.
inline constexpr qint64 anyPrice = std::numeric_limits<qint64>::max();

struct FlaggedPrice {
    MetalPrice price;
    QString doubt; ///< Why it is implausible, if it is.
};

void insertPrices(Transaction& tx, std::span<const MetalPrice> prices);

std::optional<MetalPrice> latestPrice(const Reader& reader, Metal metal, Currency currency, QDate onOrBefore,
                                      qint64 lastId = anyPrice);
/// In order of date; a correction follows what it corrects. An invalid `first` sets no limit.
QList<MetalPrice> pricesBetween(const Reader& reader, Metal metal, Currency currency, QDate first, QDate last,
                                qint64 lastId = anyPrice);

/// A price is implausible if it lies far from the one before it, or if it puts silver near gold.
FlaggedPrice flagPrice(const Reader& reader, const MetalPrice& price, int largestMovePercent, qint64 lastId = anyPrice);
/// Those that stand, by date.
Page<FlaggedPrice> listPrices(const Reader& reader, Metal metal, Currency currency, int largestMovePercent,
                              const PageRequest& page);

} // namespace diwan
