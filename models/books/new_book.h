// The request for a new book, and its constraints.
#pragma once

#include "models/money/currency.h"
#include "models/validation/checked.h"

namespace diwan {

/// As typed.
struct NewBook {
    struct Valid {
        QString name;
        Currency currency;
        QString operatorName;
    };

    QString name;
    QString currency;
    bool isSandbox = false;
    QString operatorName; ///< "admin" if empty.

    Checked<Valid> check(Validator& validator) const;
};

} // namespace diwan
