// The rule of zakat on money: wealth at or above the nisab pays the rate on the whole amount, once in a Hijri year.
#pragma once

#include "models/zakat/hawl.h"

namespace diwan {

enum class Verdict {
    Liable,
    BelowNisab,
    Covered, ///< An approved run has charged the holder in this Hijri year.
    Exempt,
    Waiting, ///< No year of holding has ended that is still to be assessed. A run counts these, and lists none.
};
template <>
inline constexpr std::array codes<Verdict>{"liable", "below-nisab", "covered", "exempt", "waiting"};

/// What a reviewer should look at. The book stores each as a bit, so their order is fixed.
enum class Concern {
    ExemptAccount,
    Overdrawn,
    OldBalance,
    MissedYear,
    ChargedLately,
    MovedAccount,
    LargeChange,
    BeforeApproval
};
template <>
inline constexpr std::array codes<Concern>{"exempt-account", "overdrawn",     "old-balance",  "missed-year",
                                           "charged-lately", "moved-account", "large-change", "before-approval"};

struct Concerns {
    qint64 bits = 0;

    static constexpr qint64 bitOf(Concern concern) { return qint64{1} << int(concern); }
    void note(Concern concern, bool applies) { bits |= applies ? bitOf(concern) : 0; }
    [[nodiscard]] QList<Concern> list() const;
    [[nodiscard]] bool operator==(const Concerns&) const = default;
};

struct Assessment {
    Verdict verdict = Verdict::Waiting;
    QDate date; ///< Of the valuation: the anniversary, or else the day of the run.
    HijriDate anniversary;
    Money base;
    Money nisab; ///< Zero where none was needed.
    Money due;
    Concerns concerns;

    [[nodiscard]] bool isLiable() const { return verdict == Verdict::Liable; }
    [[nodiscard]] bool operator==(const Assessment&) const = default;
};

/// With a hawl, one for each anniversary that is not covered yet. There is always at least one.
std::vector<Assessment> assessHolding(const Holding& holding, const AssessmentBasis& basis);

/// Without the accounts for which an earlier holder was charged in the year that ends on `day`.
Holding withoutChargedAccounts(Holding holding, QDate day, HijriDate anniversary, const AssessmentBasis& basis);
/// The charge, if any, after which another on that day would be the second for one year.
const ZakatCharge* chargeCovering(const std::vector<ZakatCharge>& charges, QDate day, HijriDate anniversary,
                                  const AssessmentBasis& basis);

/// Zero below the nisab.
Money zakatOn(const Money& base, const Money& nisab, const ZakatPolicy& policy);
/// With no hawl, the first day of the year whose lowest balance counts: a Hijri year back, or the first balance.
QDate startOfYearBefore(const Holding& holding, const AssessmentBasis& basis);

QString titleOf(Verdict verdict);
QString titleOf(Concern concern);

} // namespace diwan
