// The price of a murabaha sale, and the instalments in which it is paid.
#pragma once

#include "models/errors/violations.h"
#include "models/keys/codes.h"
#include "models/money/money.h"
#include "models/validation/checked.h"

#include <QDate>

namespace diwan {

enum class ProfitMethod { Flat };
template <>
inline constexpr std::array codes<ProfitMethod>{"flat"};

struct Instalment {
    QDate due;
    Money principal;
    Money profit;

    [[nodiscard]] Money amount() const { return principal + profit; }
};

struct Terms {
    Money cost;
    Money downPayment;
    Money profit;
    std::optional<Decimal> ratePercent; ///< None where the profit was agreed as a sum.
    ProfitMethod method = ProfitMethod::Flat;
    QDate start;
    QList<Instalment> schedule; ///< Adds up to the price less the down payment, exactly.

    [[nodiscard]] Money price() const { return cost + profit; }
};

/// As typed. Give one of rate and profit, and one of start and firstDue.
struct TermsRequest {
    QString cost;
    QString currency;
    QString downPayment;
    QString rate; ///< Percent a year.
    QString profit;
    QString months;
    QString start;
    QString firstDue;
    QString method;
    QString roundTo;

    Checked<Terms> check(Validator& validator) const;
};

} // namespace diwan
