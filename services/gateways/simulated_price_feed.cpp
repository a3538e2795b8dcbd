#include "services/gateways/simulated_price_feed.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QMap>

namespace diwan {

namespace {

/// Rises from 0 to `height` and falls back, once in `days`.
qint64 wave(QDate day, qint64 days, qint64 height)
{
    return std::abs(day.toJulianDay() % days * 2 - days) * height / days;
}

} // namespace

Decimal simulatedDollarRate(Currency currency)
{
    static const QMap<QString, Decimal> rates{
        {"AED", Decimal(367, 2)}, {"BHD", Decimal(376, 3)}, {"CAD", Decimal(138, 2)}, {"EGP", Decimal(49)},
        {"EUR", Decimal(87, 2)},  {"GBP", Decimal(76, 2)},  {"IDR", Decimal(16'500)}, {"INR", Decimal(88)},
        {"JPY", Decimal(150)},    {"KWD", Decimal(307, 3)}, {"MYR", Decimal(42, 1)},  {"PKR", Decimal(281)},
        {"QAR", Decimal(364, 2)}, {"SAR", Decimal(375, 2)}, {"SGD", Decimal(13, 1)},  {"USD", Decimal(1)}};
    const auto rate = rates.constFind(currency.code());
    if (rate == rates.cend()) {
        throw Error::refused("no-price", Text::tr("The simulated price feed has no price in %1. It quotes in %2.")
                                             .arg(currency.code(), rates.keys().join(", ")));
    }
    return *rate;
}

MetalPrice simulatedPrice(Metal metal, Currency currency, QDate day)
{
    const qint64 goldCents =
        11'500 + wave(day, 907, 2'200) + wave(day, 71, 450) + wave(day, 17, 140) + wave(day, 5, 50);
    const Fraction dollars = Fraction(goldCents) / Fraction(metal == Metal::Gold ? 100 : 8'000);
    const qint64 thousandths =
        (dollars * Fraction(simulatedDollarRate(currency)) * Fraction(1'000)).rounded(Rounding::HalfUp);
    return {metal, currency, day, Decimal(thousandths, 3), WeightUnit::Gram};
}

Task<MetalPrice> SimulatedPriceFeed::latest(Metal metal, Currency currency)
{
    co_await m_line.reach(Text::tr("price feed"));
    co_return simulatedPrice(metal, currency, m_clock.today());
}

} // namespace diwan
