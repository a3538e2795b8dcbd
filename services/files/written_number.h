// A cell read as a number in both ways that it can be: with a decimal point, and with a decimal comma.
#pragma once

#include "models/money/decimal.h"
#include "services/files/currency_marks.h"
#include "services/files/read_options.h"

namespace diwan {

struct WrittenNumber {
    enum class Flaw {
        None,
        TooLong, ///< More digits than can be kept exactly.
        Shortened, ///< A spreadsheet has cut it to six digits: 1.23457E+11.
    };

    std::optional<Decimal> withPoint;
    std::optional<Decimal> withComma;
    const CurrencyMark* currency = nullptr;
    bool hasPoint = false;
    Flaw flaw = Flaw::None;

    static WrittenNumber scan(QStringView text, Field::Suffix suffix = Field::Suffix::None);

    [[nodiscard]] bool isNumber() const { return withPoint || withComma; }
    [[nodiscard]] bool readsTwoWays() const { return withPoint && withComma && *withPoint != *withComma; }
    [[nodiscard]] const std::optional<Decimal>& with(QChar mark) const { return mark == u',' ? withComma : withPoint; }
};

} // namespace diwan
