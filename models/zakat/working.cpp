#include "models/zakat/working.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/zakat/wealth.h"

#include <functional>

namespace diwan {

namespace {

class Working {
public:
    Working(const Assessment& result, const Holding& holding, const AssessmentBasis& basis,
            const std::map<AccountId, AccountLabel>& labels)
        : m_result(result)
        , m_holding(holding)
        , m_basis(basis)
        , m_labels(labels)
        , m_wealth(holding, basis)
        , m_valued(withoutChargedAccounts(holding, result.date, result.anniversary, basis))
    {
    }

    QList<WorkingStep> steps() &&
    {
        if (m_result.verdict == Verdict::Waiting)
            addWait();
        else if (m_result.verdict == Verdict::Exempt)
            addBalancesOf(m_result.date);
        else
            addValuation();
        m_steps += WorkingStep{Text::tr("Zakat due"), {}, formatMoney(m_result.due), true};
        return std::move(m_steps);
    }

private:
    void add(const QString& title, const QString& detail, const QString& figure = {})
    {
        m_steps += WorkingStep{title, detail, figure};
    }

    [[nodiscard]] QString inBoth(QDate day) const { return formatBothDates(day, m_basis.calendar); }

    void addLastCharge(const ZakatCharge& charge)
    {
        add(Text::tr("Last charged"), Text::tr("%1, by run %2").arg(inBoth(charge.date)).arg(charge.run.value),
            formatMoney(charge.due));
    }

    void addBeginning(const Hawl& year)
    {
        if (year.restartedAfter.isValid()) {
            add(Text::tr("Earlier year lapsed"),
                (m_wealth.isNothingOn(year.restartedAfter) ? Text::tr("%1, when nothing was left")
                                                           : Text::tr("%1, when the wealth was below the nisab"))
                    .arg(inBoth(year.restartedAfter)));
        }
        for (const AccountHistory& account : m_holding.accounts) {
            if (account.exemptionOn(year.began.addDays(-1)) != Exemption::None
                && account.exemptionOn(year.began) == Exemption::None)
                add(Text::tr("Account %1").arg(m_labels.at(account.id).number),
                    Text::tr("Left out until %1").arg(formatDate(year.began)));
        }
        if (year.followsAnother)
            return add(Text::tr("Year began"), Text::tr("%1, as the one before it ended").arg(inBoth(year.began)));
        add(Text::tr("Year began"),
            Text::tr("%1, when the wealth reached that day's nisab of %2")
                .arg(inBoth(year.began), formatMoney(m_basis.in(m_holding.currency).on(year.began).amount)),
            formatMoney(m_wealth.on(year.began)));
    }

    void addWait()
    {
        if (!m_holding.charges.empty())
            addLastCharge(std::ranges::max(m_holding.charges, {}, &ZakatCharge::date));
        const std::optional<Hawl> year = hawlsOf(m_holding, m_basis).running;
        if (!year)
            return add(Text::tr("No year is running"), Text::tr("One begins when the wealth reaches the nisab"));
        addBeginning(*year);
        add(Text::tr("Year will end"), inBoth(year->ends));
    }

    /// Gives its first day.
    QDate addPeriod()
    {
        if (!m_basis.policy.hasHawl()) {
            add(Text::tr("Valued on"), inBoth(m_result.date));
            return startOfYearBefore(m_holding, m_basis);
        }
        const std::vector<Hawl> years = hawlsOf(m_holding, m_basis).completed;
        const Hawl& year = *std::ranges::find(years, m_result.date, &Hawl::ends);
        addBeginning(year);
        add(Text::tr("Year ended"),
            (m_basis.policy.hawl == HawlRule::Continuous ? Text::tr("%1, with no dip below the nisab in between")
                                                         : Text::tr("%1, and the wealth did not reach zero in between"))
                .arg(inBoth(year.ends)));
        return year.began;
    }

    /// A step for each account that existed on the day. `count` says what one counts with, and why.
    void addAccounts(QDate day, const std::function<std::pair<Money, QString>(const AccountHistory&)>& count)
    {
        for (const AccountHistory& account : m_holding.accounts) {
            const Balance* latest = account.latestBy(day);
            if (!latest)
                continue;
            const AccountLabel& label = m_labels.at(account.id);
            const QString title = Text::tr("Account %1").arg(label.number);
            if (const Exemption exemption = account.exemptionOn(day); exemption != Exemption::None) {
                add(title, Text::tr("%1, so %2 is left out: %3")
                               .arg(titleOf(exemption), formatMoney({latest->minorUnits, account.currency}),
                                    label.exemptionReason));
            } else if (const auto* charge =
                           chargeCovering(account.chargesElsewhere, m_result.date, m_result.anniversary, m_basis)) {
                add(title, Text::tr("Run %1 charged its earlier holder on %2, so it is left out")
                               .arg(charge->run.value)
                               .arg(formatDate(charge->date)));
            } else {
                const auto [counted, why] = count(account);
                add(title, why, formatMoney(counted));
                m_sums.add(counted);
            }
        }
    }

    void addBalancesOf(QDate day)
    {
        addAccounts(day, [day](const AccountHistory& account) {
            return std::pair(account.countedOn(day),
                             Text::tr("Its balance since %1").arg(formatDate(account.latestBy(day)->date)));
        });
    }

    void addCountedBalances(QDate first)
    {
        const QDate last = m_result.date;
        if (m_basis.policy.balance == BalanceRule::Closing)
            return addBalancesOf(last);
        if (m_basis.policy.balance == BalanceRule::LowestCombined) {
            const QDate day = Wealth(m_valued, m_basis).lowestCombined(first, last).date;
            add(Text::tr("Lowest day"), Text::tr("%1, of those since %2").arg(inBoth(day), formatDate(first)));
            return addBalancesOf(day);
        }
        addAccounts(last, [first, last](const AccountHistory& account) {
            const auto [day, lowest] = Wealth::lowestOf(account, first, last);
            return std::pair(lowest, Text::tr("Its lowest since %1, on %2").arg(formatDate(first), formatDate(day)));
        });
    }

    void addConversions()
    {
        const auto goldIn = [this](Currency currency) {
            const MetalPrice& price = m_basis.in(currency).priceOn(Metal::Gold, m_result.date);
            return Text::tr("%1 (%2)").arg(describePrice(price), formatDate(price.date));
        };
        for (const Money& sum : m_sums.amounts()) {
            if (sum.currency() == m_holding.currency || sum.isZero())
                continue;
            add(Text::tr("%1 in %2").arg(sum.currency().code(), m_holding.currency.code()),
                Text::tr("%1, with gold at %2 and at %3")
                    .arg(formatMoney(sum), goldIn(sum.currency()), goldIn(m_holding.currency)),
                formatMoney(m_wealth.converted(sum, m_result.date)));
        }
    }

    void addValuation()
    {
        addCountedBalances(addPeriod());
        addConversions();
        m_steps += WorkingStep{Text::tr("Wealth"), {}, formatMoney(m_result.base), true};
        m_steps += nisabStep(m_basis.in(m_holding.currency).on(m_result.date), m_basis.policy);
        if (m_result.verdict != Verdict::Covered) {
            m_steps += verdictSteps(m_result.base, m_result.nisab, m_basis.policy);
            return;
        }
        addLastCharge(*chargeCovering(m_holding.charges, m_result.date, m_result.anniversary, m_basis));
        add(Text::tr("Test"), Text::tr("Nobody is charged twice for one year"));
    }

    const Assessment& m_result;
    const Holding& m_holding;
    const AssessmentBasis& m_basis;
    const std::map<AccountId, AccountLabel>& m_labels;
    Wealth m_wealth;
    Holding m_valued;
    Totals m_sums;
    QList<WorkingStep> m_steps;
};

} // namespace

QList<WorkingStep> workingOf(const Assessment& result, const Holding& holding, const AssessmentBasis& basis,
                             const std::map<AccountId, AccountLabel>& labels)
{
    return Working(result, holding, basis, labels).steps();
}

QString titleOf(Exemption exemption)
{
    return std::array{Text::tr("Counted"), Text::tr("Exempt"), Text::tr("Opted out")}.at(size_t(exemption));
}

} // namespace diwan
