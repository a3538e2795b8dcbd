// Imports a file of one metal's prices: a row is a day and its price.
#pragma once

#include "services/imports/row_importer.h"
#include "services/zakat/nisab_cache.h"

#include <QMap>

namespace diwan {

class PriceImporter final : public RowImporter {
public:
    static QList<Field> fields(Metal metal);

    PriceImporter(ImportPass& importPass, Metal metal, WeightUnit unit, NisabCache& nisab);

    void read(const Record& record) override;
    void sift(const Reader& reader) override;
    qint64 store(Transaction& tx) override;
    void endChunk() override;

private:
    Metal m_metal;
    WeightUnit m_unit;
    NisabCache& m_nisab;
    std::map<qint64, MetalPrice> m_prices; ///< By row.
    std::map<std::pair<Currency, QDate>, Decimal> m_above;
};

} // namespace diwan
