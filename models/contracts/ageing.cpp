#include "models/contracts/ageing.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

constexpr std::array<qint64, codes<AgeBand>.size()> firstDayOfBand{0, 1, 31, 61, 91, 181};

} // namespace

QString titleOf(AgeBand band)
{
    return std::array{Text::tr("Up to date"), Text::tr("1–30 days"),   Text::tr("31–60 days"),
                      Text::tr("61–90 days"), Text::tr("91–180 days"), Text::tr("Over 180 days")}
        .at(size_t(band));
}

AgeBand bandOf(qint64 daysLate)
{
    return AgeBand(std::ranges::upper_bound(firstDayOfBand, std::max<qint64>(daysLate, 0)) - firstDayOfBand.begin()
                   - 1);
}

qint64 leastDaysLate(AgeBand band)
{
    return firstDayOfBand.at(size_t(band));
}

Ageing::Ageing(Currency currency)
    : bands(firstDayOfBand.size(), {0, Money::zero(currency)})
{
}

void Ageing::add(AgeBand band, const Part& part)
{
    bands[qsizetype(band)].contracts += part.contracts;
    bands[qsizetype(band)].outstanding += part.outstanding;
}

Ageing::Part Ageing::from(AgeBand band) const
{
    Part sum{0, Money::zero(currency())};
    for (const Part& part : bands.mid(qsizetype(band))) {
        sum.contracts += part.contracts;
        sum.outstanding += part.outstanding;
    }
    return sum;
}

Decimal Ageing::percentFrom(AgeBand band) const
{
    const Money all = from(AgeBand::Current).outstanding;
    return all.isZero() ? Decimal() : (from(band).outstanding.exact() / all.exact() * Fraction(100)).toDecimal(1);
}

} // namespace diwan
