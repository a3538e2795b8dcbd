// The book as an assessment sees it. All that zakat depends on is only ever added to, so the last row of each table
// fixes it for good: a result can be worked out again from its view, whatever has come since.
#pragma once

#include "models/zakat/holding.h"
#include "services/storage/reader.h"

namespace diwan {

struct BookView {
    QDate day;
    int oldestPriceDays = 0;
    qint64 lastBalance = 0;
    qint64 lastMove = 0; ///< Of an account to another holder.
    qint64 lastExemption = 0;
    qint64 lastPrice = 0;
    qint64 lastSighting = 0;
    qint64 lastDecision = 0;

    static BookView current(const Reader& reader, QDate day, int oldestPriceDays);
    static BookView fromJson(const QJsonObject& json);
    [[nodiscard]] QJsonObject toJson() const;

    /// With no nisabs yet: see NisabCache::fill().
    [[nodiscard]] AssessmentBasis basis(const Reader& reader, const ZakatPolicy& policy) const;
    /// Whether the book has since been given a balance, a price, an exemption or a sighting that could change a result.
    [[nodiscard]] bool isOutdated(const Reader& reader, const ZakatPolicy& policy) const;
};

} // namespace diwan
