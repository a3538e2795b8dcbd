#include "services/zakat/price_records.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/formats/formats.h"
#include "models/zakat/steps.h"
#include "services/storage/listing.h"
#include "services/zakat/figure_undo.h"

namespace diwan {

namespace {

MetalPrice priceInRow(const Rows& row, Metal metal, Currency currency)
{
    return {metal, currency, row.date(0), Decimal::parse(row.text(1)), row.code<WeightUnit>(2)};
}

QString doubtAbout(const Reader& reader, const MetalPrice& price, int largestMovePercent, qint64 lastId)
{
    // Over a longer time, a large move may be real.
    constexpr int comparableDays = 45;
    // Gold has been worth from about 15 to 125 times its weight in silver.
    constexpr int leastRatio = 10;
    const auto recent = [&](Metal metal, QDate by) {
        const auto found = latestPrice(reader, metal, price.currency, by, lastId);
        return found && found->date.daysTo(price.date) <= comparableDays ? found : std::nullopt;
    };
    if (const auto before = recent(price.metal, price.date.addDays(-1));
        before && price.isFurtherThan(largestMovePercent, *before)) {
        return Text::tr("It is more than %1 % from %2, the price of %3.")
            .arg(formatCount(largestMovePercent), describePrice(*before), formatDate(before->date));
    }
    const bool isGold = price.metal == Metal::Gold;
    const auto other = recent(isGold ? Metal::Silver : Metal::Gold, price.date);
    if (other && (isGold ? price : *other).perGram() / (isGold ? *other : price).perGram() < Fraction(leastRatio)) {
        return (isGold ? Text::tr("It is too near silver, at %1.") : Text::tr("It is too near gold, at %1."))
            .arg(describePrice(*other));
    }
    return {};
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

std::optional<MetalPrice> latestPrice(const Reader& reader, Metal metal, Currency currency, QDate onOrBefore,
                                      qint64 lastId)
{
    Rows row = reader.query("SELECT date, price, unit FROM price p WHERE metal = ? AND currency = ? AND date <= ? "
                            "AND id <= ? AND "
                                + figureStands("price", "p", "?") + " ORDER BY date DESC, id DESC LIMIT 1",
                            {metal, currency, onOrBefore, lastId, lastId});
    return row.next() ? std::optional(priceInRow(row, metal, currency)) : std::nullopt;
}

QList<MetalPrice> pricesBetween(const Reader& reader, Metal metal, Currency currency, QDate first, QDate last,
                                qint64 lastId)
{
    QList<MetalPrice> prices;
    for (Rows rows = reader.query("SELECT date, price, unit FROM price p WHERE metal = ? AND currency = ? "
                                  "AND date BETWEEN COALESCE(?, '') AND ? AND id <= ? AND "
                                      + figureStands("price", "p", "?") + " ORDER BY date, id",
                                  {metal, currency, first, last, lastId, lastId});
         rows.next();) {
        prices += priceInRow(rows, metal, currency);
    }
    return prices;
}

FlaggedPrice flagPrice(const Reader& reader, const MetalPrice& price, int largestMovePercent, qint64 lastId)
{
    Violations overflow;
    const auto doubt =
        overflow.read({}, {}, [&](const QString&) { return doubtAbout(reader, price, largestMovePercent, lastId); });
    return {price, doubt.value_or(Text::tr("It is too far from the other prices to be compared."))};
}

Page<FlaggedPrice> listPrices(const Reader& reader, Metal metal, Currency currency, int largestMovePercent,
                              const PageRequest& page)
{
    return Listing("p.date, p.price, p.unit", "price p")
        .where("p.metal = ? AND p.currency = ? AND p.id = (SELECT MAX(id) FROM price q WHERE metal = p.metal "
               "AND currency = p.currency AND date = p.date AND "
                   + figureStands("price", "q") + u')',
               {metal, currency})
        .sortKeys({{"", {"p.date"}}, {"date", {}}})
        .page(reader, page,
              [&](const Rows& row) { return flagPrice(reader, priceInRow(row, metal, currency), largestMovePercent); });
}

} // namespace diwan
