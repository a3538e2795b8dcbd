// What can be asked about zakat, as typed, and the constraints on it.
#pragma once

#include "models/money/currency.h"
#include "models/validation/checked.h"

#include <QDate>

namespace diwan {

struct NisabRequest {
    struct Valid {
        Currency currency;
        QDate date;
    };

    QString currency;
    QString date;

    Checked<Valid> check(Validator& validator) const;
};

struct AssessmentRequest {
    struct Valid {
        QString account;
        QDate date;
    };

    QString account;
    QString date;

    Checked<Valid> check(Validator& validator) const;
};

/// The day as of which a run assesses every account.
struct RunDateRequest {
    QString date;

    Checked<QDate> check(Validator& validator) const;
};

} // namespace diwan
