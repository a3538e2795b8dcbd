// How a murabaha's profit is earned: with time, whatever has been paid.
#pragma once

#include "models/contracts/schedule.h"

namespace diwan {

enum class Recognition { Effective, StraightLine, RuleOf78 };
template <>
inline constexpr std::array codes<Recognition>{"effective", "straight-line", "rule-of-78"};

QString titleOf(Recognition recognition);

/// The share of `profit` that the month before each instalment earns. The shares add up exactly.
QList<Money> allotProfit(const QList<Instalment>& schedule, const Money& profit, Recognition recognition);

/// Within a period, profit is earned by actual days.
class EarningPlan {
public:
    /// The first period runs from `start`, and each ends on its instalment's due date.
    EarningPlan(QDate start, const QList<Instalment>& schedule, const QList<Money>& shares);

    [[nodiscard]] Money unearnedOn(QDate day) const;
    /// From this day on, only `unearned` is left to earn, over the same periods.
    void lowerTo(const Money& unearned, QDate day);

private:
    struct Period {
        QDate end;
        Money share;
    };

    [[nodiscard]] Money allottedAfter(QDate day) const;

    QDate m_start;
    QList<Period> m_periods;
    Fraction m_scale{1};
};

} // namespace diwan
