#include "models/zakat/holding.h"

#include <algorithm>

namespace diwan {

const Balance* AccountHistory::latestBy(QDate day) const
{
    const auto after = std::ranges::upper_bound(balances, day, {}, &Balance::date);
    return after == balances.begin() ? nullptr : &*std::prev(after);
}

Exemption AccountHistory::exemptionOn(QDate day) const
{
    Exemption standing = Exemption::None;
    for (const ExemptionChange& change : exemptions) {
        if (!change.from.isValid() || change.from <= day)
            standing = change.kind;
    }
    return standing;
}

Money AccountHistory::countedOn(QDate day) const
{
    const Balance* latest = latestBy(day);
    return {latest && exemptionOn(day) == Exemption::None ? latest->minorUnits : 0, currency};
}

std::vector<QDate> Holding::changesUpTo(QDate last) const
{
    std::vector<QDate> days;
    for (const AccountHistory& account : accounts) {
        std::ranges::transform(account.balances, std::back_inserter(days), &Balance::date);
        std::ranges::transform(account.exemptions, std::back_inserter(days), &ExemptionChange::from);
    }
    std::erase_if(days, [last](QDate day) { return !day.isValid() || day > last; });
    std::ranges::sort(days);
    days.erase(std::unique(days.begin(), days.end()), days.end());
    return days;
}

} // namespace diwan
