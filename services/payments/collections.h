// What became of charges to saved cards.
#pragma once

#include "services/payments/intents.h"

namespace diwan {

struct Collections {
    qint64 collected = 0;
    qint64 declined = 0;
    qint64 pending = 0;
    qint64 notCharged = 0; ///< They did not reach the gateway, and are tried again next time.
    Totals totals;

    static Collections of(const Settlement& settlement, const Money& amount);
    static Collections fromJson(const QJsonObject& json);
    [[nodiscard]] QJsonObject toJson() const;
    Collections& operator+=(const Collections& other);
    [[nodiscard]] bool isClean() const { return declined + pending + notCharged == 0; }
    [[nodiscard]] QString inWords() const;
};

} // namespace diwan
