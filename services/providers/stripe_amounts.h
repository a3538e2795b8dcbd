// Amounts as Stripe counts them, which for some currencies is not in ISO 4217's minor units.
#pragma once

#include "models/money/money.h"

namespace diwan {

/// Refuses a currency that Stripe does not take, and an amount that it cannot count or that is too large.
qint64 stripeUnits(const Money& amount);
Money fromStripeUnits(qint64 units, Currency currency);
/// Refuses a charge below Stripe's least, in the currencies for which that is known.
void requireStripeMinimum(const Money& amount);

} // namespace diwan
