// Amounts and counts as an operator types them in a request.
#pragma once

#include "models/errors/violations.h"
#include "models/money/money.h"

namespace diwan {

Money requirePositive(const Money& amount);
Money requireNotNegative(const Money& amount);

/// Empty text means `otherwise`.
std::optional<Currency> readCurrency(Violations& violations, const QString& text, Currency otherwise);

/// With no currency, which is then a violation already, the text is still checked for being a number.
std::optional<Money> readAmount(Violations& violations, const QString& field, const QString& text,
                                std::optional<Currency> currency, Money (*require)(const Money&) = requirePositive);

int parseWholeNumber(const QString& text, int least, int most);

} // namespace diwan
