// The codes, symbols and names by which a file gives a currency.
#pragma once

#include "models/money/currency.h"

namespace diwan {

struct CurrencyMark {
    QList<Currency> currencies; ///< All that it can stand for.
    std::optional<Currency> usual; ///< What it means by itself; "$" has none.

    /// Null if the text is no such mark. The result lives as long as the program.
    static const CurrencyMark* find(QStringView text);

    /// The currency in a header such as "Amount (RM)" or "amount_usd", or null.
    static const CurrencyMark* inHeader(const QString& header);

    /// The narrower of two marks that agree, as in "$5 CAD"; else null.
    static const CurrencyMark* both(const CurrencyMark* one, const CurrencyMark* other);

    [[nodiscard]] bool allows(Currency currency) const { return currencies.contains(currency); }
};

} // namespace diwan
