// The request that sets one price, and its constraints.
#pragma once

#include "models/validation/checked.h"
#include "models/zakat/metal_price.h"

namespace diwan {

/// What a price is for, as typed. A file of prices has one for all its rows.
struct QuotationRequest {
    struct Valid {
        Metal metal;
        WeightUnit unit;
    };

    QString metal;
    QString unit;

    Checked<Valid> check(Validator& validator) const;
};

/// As typed.
struct PriceRequest {
    QString metal;
    QString price;
    QString currency;
    QString unit;
    QString date;

    Checked<MetalPrice> check(Validator& validator) const;
};

} // namespace diwan
