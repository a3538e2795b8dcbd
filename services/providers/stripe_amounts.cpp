#include "services/providers/stripe_amounts.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <QMap>

namespace diwan {

namespace {

bool isAmong(Currency currency, const QString& list)
{
    return list.split(u' ').contains(currency.code());
}

int stripeDecimals(Currency currency)
{
    if (isAmong(currency, "BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF"))
        return 0;
    if (isAmong(currency, "BHD JOD KWD OMR TND"))
        return 3;
    // Any other that it does not take is refused by Stripe itself, also with no charge.
    if ((currency.decimals() != 2 && !isAmong(currency, "ISK UGX")) || isAmong(currency, "CUP IRR KPW SDG SSP SYP"))
        refuseValue(Text::tr("Stripe does not take %1.").arg(currency.code()));
    return 2;
}

} // namespace

qint64 stripeUnits(const Money& amount)
{
    const Currency currency = amount.currency();
    const int decimals = stripeDecimals(currency);
    const Decimal most(currency.code() == "IDR" ? 999'999'999'999 : 99'999'999, decimals);
    const Money largest = Money::rounded(Fraction(most), currency, Rounding::Down);
    if (amount > largest)
        refuseValue(Text::tr("Stripe takes at most %1 at once.").arg(largest.toStringWithCode()));

    const Decimal exact(amount.minorUnits(), currency.decimals());
    if (const int allowed = std::min(decimals, 2); exact.scale() > allowed) {
        refuseValue(Text::tr("Stripe takes %1 only in steps of %2.")
                        .arg(currency.code(), Decimal(1, allowed).toString(currency.decimals())));
    }
    return (Fraction(exact) / Fraction(Decimal(1, decimals))).rounded(Rounding::Down);
}

Money fromStripeUnits(qint64 units, Currency currency)
{
    return Money::rounded(Fraction(Decimal(units, stripeDecimals(currency))), currency, Rounding::Down);
}

void requireStripeMinimum(const Money& amount)
{
    static const QMap<QString, QString> least{{"AUD", "0.50"}, {"CAD", "0.50"}, {"CHF", "0.50"}, {"EUR", "0.50"},
                                              {"GBP", "0.30"}, {"HKD", "4"},    {"JPY", "50"},   {"MYR", "2"},
                                              {"SGD", "0.50"}, {"THB", "10"},   {"USD", "0.50"}};
    if (const Money minimum = Money::parse(least.value(amount.currency().code(), "0"), amount.currency());
        amount < minimum)
        refuseValue(Text::tr("Stripe takes no less than %1.").arg(minimum.toStringWithCode()));
}

} // namespace diwan
