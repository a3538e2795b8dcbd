#include "models/zakat/metal_price.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

Money MetalPrice::valueOf(Decimal grams) const
{
    constexpr Decimal gramsInTroyOunce(311'034'768, 7);
    const Fraction gramsInUnit(unit == WeightUnit::TroyOunce ? gramsInTroyOunce : Decimal(1));
    return Money::rounded(Fraction(grams) * Fraction(price) / gramsInUnit, currency, Rounding::HalfUp);
}

Decimal requirePositivePrice(Decimal price)
{
    if (price.units() <= 0)
        refuseValue(Text::tr("A price must be more than zero."));
    return price;
}

} // namespace diwan
