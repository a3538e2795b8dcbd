#include "services/zakat/price_importer.h"

#include "models/errors/text.h"
#include "services/zakat/price_records.h"

namespace diwan {

QList<Field> PriceImporter::fields(Metal metal)
{
    return {dateField(Field::Kind::DateOrMonth, Field::Need::Required, {"price date", "month", "bulan"}),
            {"price",
             Field::Kind::Number,
             Field::Need::Required,
             {codeOf(metal) + " price", codeOf(metal), "close", "closing price", "value", "rate", u"السعر"_qs,
              u"سعر"_qs, "harga"}},
            currencyField()};
}

PriceImporter::PriceImporter(ImportPass& importPass, Metal metal, WeightUnit unit, NisabCache& nisab)
    : RowImporter(importPass)
    , m_metal(metal)
    , m_unit(unit)
    , m_nisab(nisab)
{
}

void PriceImporter::read(const Record& record)
{
    Violations violations;
    const auto date = pass.readDate(record, violations);
    const auto price = record.number("price", violations);
    const auto currency = record.currency("price", violations);
    if (price)
        readCell(record, "price", violations, [&price](const QString&) { return requirePositivePrice(*price); });
    if (!violations.isEmpty())
        return pass.reject(record.row(), violations);

    const auto [above, isFirst] = m_above.try_emplace({*currency, *date}, *price);
    if (isFirst)
        m_prices.emplace(record.row(), MetalPrice{m_metal, *currency, *date, *price, m_unit});
    else if (above->second == *price)
        pass.countDuplicate(record.row());
    else
        pass.reject(record, "price", Text::tr("A row above gives another price for this day."));
}

void PriceImporter::sift(const Reader& reader)
{
    std::erase_if(m_prices, [&](const auto& each) {
        const auto& [row, price] = each;
        const bool repeats =
            pass.repeats(price, pricesBetween(reader, m_metal, price.currency, price.date, price.date));
        if (repeats)
            pass.countDuplicate(row);
        return repeats;
    });
}

qint64 PriceImporter::store(Transaction& tx)
{
    std::vector<MetalPrice> prices;
    prices.reserve(m_prices.size());
    for (const auto& [row, price] : m_prices)
        prices.push_back(price);
    insertPrices(tx, prices);
    m_nisab.dropAfterCommit(tx);
    return std::ssize(m_prices);
}

void PriceImporter::endChunk()
{
    for (const auto& [row, price] : std::exchange(m_prices, {}))
        pass.report.countImported(price.date, price.currency);
}

} // namespace diwan
