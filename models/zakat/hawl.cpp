#include "models/zakat/hawl.h"

#include "models/zakat/wealth.h"

namespace diwan {

namespace {

class HawlWalk {
public:
    HawlWalk(const Holding& holding, const AssessmentBasis& basis)
        : m_holding(holding)
        , m_basis(basis)
        , m_nisabs(basis.in(holding.currency))
        , m_wealth(holding, basis)
        , m_changes(holding.changesUpTo(basis.day))
    {
    }

    [[nodiscard]] HawlHistory walk() const
    {
        HawlHistory history;
        std::optional<Hawl>& year = history.running = firstYear();
        while (year) {
            if (const QDate broken = firstBreak(*year); broken.isValid()) {
                year = yearFrom(broken.addDays(1), broken);
            } else if (year->ends > m_basis.day) {
                break;
            } else {
                history.completed.push_back(*year);
                year = reachesNisabOn(year->ends) ? yearAfter(year->ends, year->anniversary)
                                                  : yearFrom(year->ends.addDays(1), year->ends);
            }
        }
        return history;
    }

private:
    enum class Side { Within, Below };

    // Going on from the last charge, no year can be charged twice, whatever has been corrected since.
    [[nodiscard]] std::optional<Hawl> firstYear() const
    {
        if (m_changes.empty())
            return std::nullopt;
        if (m_holding.charges.empty())
            return yearFrom(m_changes.front(), {});
        const ZakatCharge last = std::ranges::max(m_holding.charges, {}, &ZakatCharge::date);
        if (m_wealth.isNothingOn(last.date))
            return yearFrom(last.date.addDays(1), {});
        return yearAfter(last.date, last.anniversary);
    }

    [[nodiscard]] Hawl yearAfter(QDate began, HijriDate date) const
    {
        const HijriDate anniversary = date.yearsLater(1);
        return {began, true, {}, anniversary, m_basis.calendar.dayOrLastOfMonth(anniversary)};
    }

    [[nodiscard]] std::optional<Hawl> yearFrom(QDate first, QDate restartedAfter) const
    {
        const QDate began = firstDay(first, m_basis.day, Side::Within);
        if (!began.isValid())
            return std::nullopt;
        Hawl year = yearAfter(began, m_basis.calendar.dateOf(began));
        year.followsAnother = false;
        year.restartedAfter = restartedAfter;
        return year;
    }

    /// Between its two ends, each of which is judged by itself.
    [[nodiscard]] QDate firstBreak(const Hawl& year) const
    {
        const QDate first = year.began.addDays(1);
        const QDate last = std::min(year.ends.addDays(-1), m_basis.day);
        if (m_basis.policy.hawl == HawlRule::Continuous)
            return firstDay(first, last, Side::Below);
        for (auto day = std::ranges::lower_bound(m_changes, first); day != m_changes.end() && *day <= last; ++day) {
            if (m_wealth.isNothingOn(*day))
                return *day;
        }
        return {};
    }

    [[nodiscard]] bool reachesNisabOn(QDate day) const
    {
        return !m_wealth.isNothingOn(day) && m_wealth.on(day) >= m_nisabs.on(day).amount;
    }

    /// The first on which a change of balance or of price puts the wealth on that side of the nisab.
    [[nodiscard]] QDate firstDay(QDate first, QDate last, Side side) const
    {
        auto change = std::ranges::lower_bound(m_changes, first);
        for (QDate day = first; day <= last;) {
            if (change != m_changes.end() && *change == day) {
                ++change;
                if (side == Side::Within ? m_wealth.risesOn(day) && reachesNisabOn(day)
                                         : m_wealth.fallsOn(day) && !reachesNisabOn(day))
                    return day;
            }
            const QDate steadyUntil = change == m_changes.end() ? last : std::min(last, change->addDays(-1));
            if (const QDate found = firstPricedDay(day, steadyUntil, side); found.isValid())
                return found;
            day = steadyUntil.addDays(1);
        }
        return {};
    }

    /// Among days with the same balances.
    [[nodiscard]] QDate firstPricedDay(QDate first, QDate last, Side side) const
    {
        const std::optional<Money> steady = m_wealth.isMixed() ? std::nullopt : std::optional(m_wealth.on(first));
        if (steady && !(side == Side::Within ? m_nisabs.isEverWithin(*steady) : m_nisabs.isEverAbove(*steady)))
            return {};
        for (const auto& [day, nisab] : m_nisabs.pricedDays(first, last)) {
            if (!steady && !m_wealth.canBeValuedOn(day))
                continue;
            if (((steady ? *steady : m_wealth.on(day)) >= nisab) == (side == Side::Within))
                return day;
        }
        return {};
    }

    const Holding& m_holding;
    const AssessmentBasis& m_basis;
    const NisabHistory& m_nisabs;
    Wealth m_wealth;
    std::vector<QDate> m_changes;
};

} // namespace

HawlHistory hawlsOf(const Holding& holding, const AssessmentBasis& basis)
{
    return HawlWalk(holding, basis).walk();
}

} // namespace diwan
