#include "models/zakat/assessment.h"

#include "models/errors/text.h"
#include "models/zakat/wealth.h"

namespace diwan {

namespace {

constexpr int shortestHijriYearDays = 353;
constexpr int oldestBalanceDays = 366;

Money baseBetween(QDate first, QDate last, const Holding& holding, const AssessmentBasis& basis)
{
    const Wealth wealth(holding, basis);
    if (basis.policy.balance == BalanceRule::LowestCombined)
        return wealth.lowestCombined(first, last).amount;
    return basis.policy.balance == BalanceRule::LowestEach ? wealth.lowestEach(first, last) : wealth.on(last);
}

Concerns concernsAbout(const Assessment& result, const Holding& holding, const AssessmentBasis& basis)
{
    Concerns concerns;
    for (const AccountHistory& account : holding.accounts) {
        const Balance* latest = account.latestBy(result.date);
        const Money counted = account.countedOn(result.date);
        concerns.note(Concern::ExemptAccount, latest && account.exemptionOn(result.date) != Exemption::None);
        concerns.note(Concern::Overdrawn, counted.isNegative());
        concerns.note(Concern::OldBalance, !counted.isZero() && latest->date.daysTo(result.date) > oldestBalanceDays);
        concerns.note(Concern::MovedAccount,
                      chargeCovering(account.chargesElsewhere, result.date, result.anniversary, basis) != nullptr);
    }
    if (!result.isLiable())
        return concerns;
    concerns.note(Concern::MissedYear, basis.calendar.dayOrLastOfMonth(result.anniversary.yearsLater(1)) <= basis.day);
    concerns.note(Concern::BeforeApproval, basis.policy.hasHawl() && result.date <= basis.lastApprovedDay);
    if (holding.charges.empty())
        return concerns;
    const ZakatCharge last = std::ranges::max(holding.charges, {}, &ZakatCharge::date);
    concerns.note(Concern::ChargedLately,
                  !basis.policy.hasHawl() && std::abs(last.date.daysTo(result.date)) < shortestHijriYearDays);
    if (last.due.currency() == result.due.currency()) {
        const auto [less, more] = std::minmax(last.due, result.due);
        concerns.note(Concern::LargeChange, more - less > less);
    }
    return concerns;
}

Assessment valuation(QDate first, QDate day, HijriDate anniversary, const Holding& holding,
                     const AssessmentBasis& basis)
{
    const bool hasMoved = std::ranges::any_of(
        holding.accounts, [](const AccountHistory& each) { return !each.chargesElsewhere.empty(); });
    const Money base = hasMoved
                           ? baseBetween(first, day, withoutChargedAccounts(holding, day, anniversary, basis), basis)
                           : baseBetween(first, day, holding, basis);
    const Money nisab = basis.in(holding.currency).on(day).amount;
    return {base >= nisab ? Verdict::Liable : Verdict::BelowNisab,
            day,
            anniversary,
            base,
            nisab,
            zakatOn(base, nisab, basis.policy)};
}

Assessment withNothingToValue(Verdict verdict, const Holding& holding, const AssessmentBasis& basis)
{
    const Money nothing = Money::zero(holding.currency);
    return {verdict, basis.day, basis.calendar.dateOf(basis.day), nothing, nothing, nothing};
}

bool isAllExempt(const Holding& holding, QDate day)
{
    return std::ranges::all_of(
        holding.accounts, [day](const AccountHistory& account) { return account.exemptionOn(day) != Exemption::None; });
}

Assessment assessOnTheDay(const Holding& holding, const AssessmentBasis& basis)
{
    if (isAllExempt(holding, basis.day))
        return withNothingToValue(Verdict::Exempt, holding, basis);
    const HijriDate today = basis.calendar.dateOf(basis.day);
    const QDate first = basis.policy.needsHistory() ? startOfYearBefore(holding, basis) : basis.day;
    Assessment result = valuation(first, basis.day, today, holding, basis);
    if (chargeCovering(holding.charges, basis.day, today, basis)) {
        result.verdict = Verdict::Covered;
        result.due = Money::zero(holding.currency);
    }
    return result;
}

std::vector<Assessment> assessAnniversaries(const Holding& holding, const AssessmentBasis& basis)
{
    std::vector<Assessment> results;
    for (const Hawl& year : hawlsOf(holding, basis).completed) {
        if (year.anniversary <= holding.lastCleared)
            continue;
        const Assessment result = valuation(year.began, year.ends, year.anniversary, holding, basis);
        if (result.isLiable() || year.ends > basis.lastApprovedDay)
            results.push_back(result);
    }
    if (results.empty()) {
        results.push_back(
            withNothingToValue(isAllExempt(holding, basis.day) ? Verdict::Exempt : Verdict::Waiting, holding, basis));
    }
    return results;
}

} // namespace

QList<Concern> Concerns::list() const
{
    QList<Concern> all;
    for (const Concern concern : valuesOf<Concern>()) {
        if ((bits & bitOf(concern)) != 0)
            all += concern;
    }
    return all;
}

std::vector<Assessment> assessHolding(const Holding& holding, const AssessmentBasis& basis)
{
    std::vector<Assessment> results =
        basis.policy.hasHawl() ? assessAnniversaries(holding, basis) : std::vector{assessOnTheDay(holding, basis)};
    for (Assessment& result : results)
        result.concerns = concernsAbout(result, holding, basis);
    return results;
}

const ZakatCharge* chargeCovering(const std::vector<ZakatCharge>& charges, QDate day, HijriDate anniversary,
                                  const AssessmentBasis& basis)
{
    const auto found = std::ranges::find_if(charges, [&](const ZakatCharge& charge) {
        const bool isUnderAYearAgo = anniversary < charge.anniversary.yearsLater(1);
        if (basis.policy.hasHawl() || (charge.hadHawl && isUnderAYearAgo && charge.date <= day))
            return isUnderAYearAgo;
        // A sighting may since have moved a charge's day into another year, so it counts in both.
        return charge.anniversary.year == anniversary.year
               || basis.calendar.dateOf(charge.date).year == anniversary.year;
    });
    return found == charges.end() ? nullptr : &*found;
}

Holding withoutChargedAccounts(Holding holding, QDate day, HijriDate anniversary, const AssessmentBasis& basis)
{
    std::erase_if(holding.accounts, [&](const AccountHistory& account) {
        return chargeCovering(account.chargesElsewhere, day, anniversary, basis) != nullptr;
    });
    return holding;
}

Money zakatOn(const Money& base, const Money& nisab, const ZakatPolicy& policy)
{
    return base >= nisab ? base.times(Fraction::percent(policy.ratePercent), policy.rounding)
                         : Money::zero(base.currency());
}

QDate startOfYearBefore(const Holding& holding, const AssessmentBasis& basis)
{
    QDate firstBalance = basis.day;
    for (const AccountHistory& account : holding.accounts)
        firstBalance = std::min(firstBalance, account.balances.front().date);
    return std::max(firstBalance, basis.calendar.dayOrLastOfMonth(basis.calendar.dateOf(basis.day).yearsLater(-1)));
}

QString titleOf(Verdict verdict)
{
    return std::array{Text::tr("Liable"), Text::tr("Below nisab"), Text::tr("Already charged"), Text::tr("Exempt"),
                      Text::tr("No year ended")}
        .at(size_t(verdict));
}

QString titleOf(Concern concern)
{
    return std::array{Text::tr("Exempt account"),           Text::tr("Overdrawn account"),
                      Text::tr("Balance over a year old"),  Text::tr("Missed year"),
                      Text::tr("Charged under a year ago"), Text::tr("Account from another holder"),
                      Text::tr("Doubled or halved"),        Text::tr("Before an approved run")}
        .at(size_t(concern));
}

} // namespace diwan
