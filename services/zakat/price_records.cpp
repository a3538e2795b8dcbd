#include "services/zakat/price_records.h"

namespace diwan {

namespace {

MetalPrice priceInRow(const Rows& row, Metal metal, Currency currency)
{
    return {metal, currency, row.date(0), Decimal::parse(row.text(1)), row.code<WeightUnit>(2)};
}

} // namespace

void insertPrices(Transaction& tx, std::span<const MetalPrice> prices)
{
    static const Table table{"price", {"metal", "currency", "date", "price", "unit"}};
    std::vector<Values> rows;
    for (const MetalPrice& price : prices)
        rows.push_back({price.metal, price.currency, price.date, price.price.toString(), price.unit});
    tx.insertAll(table, rows);
    tx.publish(PricesChanged());
}

std::optional<StoredPrice> latestPrice(const Reader& reader, Metal metal, Currency currency, QDate onOrBefore)
{
    Rows row = reader.query("SELECT date, price, unit, id FROM price WHERE metal = ? AND currency = ? AND date <= ? "
                            "ORDER BY date DESC, id DESC LIMIT 1",
                            {metal, currency, onOrBefore});
    return row.next() ? std::optional(StoredPrice{{row.integer(3)}, priceInRow(row, metal, currency)}) : std::nullopt;
}

QList<MetalPrice> pricesBetween(const Reader& reader, Metal metal, Currency currency, QDate first, QDate last)
{
    QList<MetalPrice> prices;
    for (Rows rows = reader.query("SELECT date, price, unit FROM price WHERE metal = ? AND currency = ? "
                                  "AND date BETWEEN ? AND ? ORDER BY date, id",
                                  {metal, currency, first, last});
         rows.next();) {
        prices += priceInRow(rows, metal, currency);
    }
    return prices;
}

PriceId lastPriceId(const Reader& reader)
{
    return {reader.integer("SELECT MAX(id) FROM price")};
}

} // namespace diwan
