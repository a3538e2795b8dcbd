#include "models/zakat/metal_price.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

Fraction MetalPrice::perGram() const
{
    return Fraction(price) / Fraction(unit == WeightUnit::TroyOunce ? gramsInTroyOunce : Decimal(1));
}

Money MetalPrice::valueOf(const Fraction& grams) const
{
    return Money::rounded(grams * perGram(), currency, Rounding::HalfUp);
}

bool MetalPrice::isFurtherThan(int percent, const MetalPrice& before) const
{
    const Fraction share = perGram() / before.perGram();
    return share > Fraction::percent(Decimal(100 + percent)) || share < Fraction::percent(Decimal(100 - percent));
}

Decimal requirePositivePrice(Decimal price)
{
    if (price.units() <= 0)
        refuseValue(Text::tr("A price must be more than zero."));
    return price;
}

} // namespace diwan
