// How the price of a murabaha is spread over monthly instalments. Each row is rounded and the last takes the residue,
// so the rows add up exactly.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"

#include <QDate>

namespace diwan {

enum class ProfitMethod { Flat, Annuity, EqualPrincipal };
template <>
inline constexpr std::array codes<ProfitMethod>{"flat", "annuity", "equal-principal"};

QString titleOf(ProfitMethod method);

struct Instalment {
    QDate due;
    Money principal;
    Money profit;

    [[nodiscard]] Money amount() const { return principal + profit; }
};

struct SchedulePlan {
    Money financed;
    ProfitMethod method = ProfitMethod::Flat;
    std::optional<Decimal> ratePercent; ///< A year. With none, the profit is `fixedProfit`.
    Money fixedProfit;
    QList<QDate> dues;
    Money unit; ///< Each instalment but the last is a multiple of it.
};

/// Refuses a plan that would leave a row with nothing to pay, or with less than its profit.
QList<Instalment> makeSchedule(const SchedulePlan& plan);

Money totalOf(const QList<Instalment>& schedule);
/// The same instalments, each with its proportion of this profit.
QList<Instalment> withProfitSpread(QList<Instalment> schedule, const Money& profit);

/// The monthly rate at which the instalments are worth just their principal, to twelve decimals.
Decimal monthlyRateOfReturn(const QList<Instalment>& schedule);

} // namespace diwan
