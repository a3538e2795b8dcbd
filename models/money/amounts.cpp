#include "models/money/amounts.h"

#include "models/errors/text.h"

namespace diwan {

Money requirePositive(const Money& amount)
{
    if (!amount.isPositive())
        refuseValue(Text::tr("The amount must be more than zero."));
    return amount;
}

Money requireNotNegative(const Money& amount)
{
    if (amount.isNegative())
        refuseValue(Text::tr("The amount cannot be negative."));
    return amount;
}

std::optional<Currency> readCurrency(Violations& violations, const QString& text, Currency otherwise)
{
    return text.isEmpty() ? otherwise : violations.read("currency", text, Currency::parse);
}

std::optional<Money> readAmount(Violations& violations, const QString& field, const QString& text,
                                std::optional<Currency> currency, Money (*require)(const Money&))
{
    if (!currency) {
        violations.read(field, text, Decimal::parse);
        return std::nullopt;
    }
    return violations.read(field, text, [&](const QString& typed) { return require(Money::parse(typed, *currency)); });
}

int parseWholeNumber(const QString& text, int least, int most)
{
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < least || number > most)
        refuseValue(Text::tr("This must be a whole number from %1 to %2.").arg(least).arg(most));
    return number;
}

} // namespace diwan
