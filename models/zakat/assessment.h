// The rule of zakat on money: wealth at or above the nisab pays the rate on the whole amount.
#pragma once

#include "models/zakat/metal_price.h"

#include <QJsonObject>

namespace diwan {

struct ZakatPolicy {
    Metal nisabMetal = Metal::Gold;
    Decimal nisabGrams{85};
    Decimal ratePercent{25, 1};
    int oldestPriceDays = 7;

    [[nodiscard]] QJsonObject toJson() const;
};

struct Assessment {
    Money base;
    Money nisab;
    Money due;

    [[nodiscard]] bool isLiable() const { return base.isPositive() && base >= nisab; }
};

Assessment assessWealth(const Money& base, const Money& nisab, const ZakatPolicy& policy);

} // namespace diwan
