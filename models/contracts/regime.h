// Where regulators differ on a murabaha: the rebate on early settlement, and the late charge.
#pragma once

#include "models/contracts/earning.h"

namespace diwan {

enum class Regime { Aaoifi, Malaysia, Saudi };
template <>
inline constexpr std::array codes<Regime>{"aaoifi", "malaysia", "saudi"};

QString titleOf(Regime regime);
QString rebateInWords(Regime regime);
QString lateChargeInWords(Regime regime, Decimal percent);

/// The rebate (ibra') that the customer can claim on settling that day.
Money rebateDue(Regime regime, const EarningPlan& plan, QDate day);

/// Percent a year that the institution may keep as compensation (ta'widh), and that applies unless another rate is
/// agreed. All of a late charge beyond it goes to charity.
Decimal compensationPercent(Regime regime);

} // namespace diwan
