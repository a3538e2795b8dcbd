// The price of a murabaha sale, and the instalments in which it is paid.
#pragma once

#include "models/contracts/earning.h"
#include "models/errors/violations.h"
#include "models/validation/checked.h"

#include <QDate>

namespace diwan {

struct Terms {
    Money cost; ///< With the direct costs.
    Money directCosts; ///< Paid to others than the supplier, to acquire the asset.
    Money downPayment;
    Money profit;
    std::optional<Decimal> ratePercent; ///< None where the profit was agreed as a sum.
    ProfitMethod method = ProfitMethod::Flat;
    Recognition recognition = Recognition::Effective;
    QDate start;
    QList<Instalment> schedule; ///< Adds up to the price less the down payment, exactly.
    Decimal effectiveRatePercent; ///< Twelve times the monthly rate of return, to two decimals.
    QList<Money> profitByMonth; ///< What the month before each instalment earns.

    [[nodiscard]] Money price() const { return cost + profit; }
    /// Captions with their values, as a customer is told them.
    [[nodiscard]] QList<std::pair<QString, QString>> inWords() const;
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
    QString directCosts;
    QString recognition;

    Checked<Terms> check(Validator& validator) const;
};

} // namespace diwan
