// Fields that many requests have, with the same name and meaning in each.
#pragma once

#include "models/money/money.h"
#include "models/validation/checked.h"

#include <QDate>

namespace diwan {

/// "currency": the book's own if empty, and required where there is no book.
Checked<Currency> checkCurrency(Validator& validator, const QString& text);

/// A checked number as an amount. Refuses more decimals than the currency has.
Checked<Money> inCurrency(Validator& validator, const Checked<Decimal>& number, const Checked<Currency>& currency);

/// "date": today if empty.
Checked<QDate> checkDate(Validator& validator, const QString& text);
Checked<QDate> checkBookingDate(Validator& validator, const QString& text); ///< Never in the future.

} // namespace diwan
