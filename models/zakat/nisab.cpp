#include "models/zakat/nisab.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

NoPrice::NoPrice(const MissingPrice& price, const QString& why)
    : Error(Error::refused(noPriceCode, why))
    , missing(price)
{
}

Error wantOfPrices(const QString& summary, const std::map<MissingPrice, QString>& reasons)
{
    constexpr qsizetype mostNamed = 20;
    QList<Violation> violations;
    for (const auto& [price, why] : reasons) {
        if (violations.size() < mostNamed)
            violations += Violation{codeOf(price.metal), price.currency.code() + u' ' + isoText(price.day), why};
    }
    return Error::refused(noPriceCode, summary, violations);
}

std::optional<MissingPrice> firstMissingPrice(const Error& error)
{
    const Violation first = error.violations().value(0);
    const std::optional<Currency> currency = Currency::find(first.value.left(3));
    if (error.code() != noPriceCode || !currency)
        return std::nullopt;
    return MissingPrice{parseIsoDate(first.value.mid(4)), *currency, parseCode<Metal>(first.field)};
}

NisabHistory::NisabHistory(Currency currency, const ZakatPolicy& policy, int oldestPriceDays,
                           const QList<MetalPrice>& prices)
    : m_currency(currency)
    , m_policy(policy)
    , m_oldestPriceDays(oldestPriceDays)
{
    for (const MetalPrice& price : prices) {
        std::vector<MetalPrice>& ofMetal = m_prices.at(size_t(price.metal));
        if (!ofMetal.empty() && ofMetal.back().date == price.date)
            ofMetal.pop_back();
        ofMetal.push_back(price);
    }
    if (policy.announcesNisabIn(currency))
        return;
    for (const MetalPrice& price : m_prices.at(size_t(policy.nisabMetal))) {
        // A price that gives no usable nisab is refused where it is needed, and is no reason to refuse other days.
        Violations unusable;
        const auto nisab = unusable.read({}, {}, [&](const QString&) { return price.valueOf(policy.nisabGrams); });
        if (!nisab || nisab->isZero())
            continue;
        m_days.push_back({price.date, *nisab});
        m_lowest = std::min(m_lowest.value_or(*nisab), *nisab);
        m_highest = std::max(m_highest.value_or(*nisab), *nisab);
    }
}

const MetalPrice* NisabHistory::latestBy(Metal metal, QDate day) const
{
    const std::vector<MetalPrice>& prices = m_prices.at(size_t(metal));
    const auto after = std::ranges::upper_bound(prices, day, {}, &MetalPrice::date);
    return after == prices.begin() ? nullptr : &*std::prev(after);
}

bool NisabHistory::hasPriceOn(Metal metal, QDate day) const
{
    const MetalPrice* latest = latestBy(metal, day);
    return latest && latest->date.daysTo(day) <= m_oldestPriceDays;
}

const MetalPrice& NisabHistory::priceOn(Metal metal, QDate day) const
{
    const MetalPrice* latest = latestBy(metal, day);
    if (!latest) {
        throw NoPrice({day, m_currency, metal}, Text::tr("The book has no %1 price in %2 on or before %3.")
                                                    .arg(wordFor(metal), m_currency.code(), isoText(day)));
    }
    if (latest->date.daysTo(day) > m_oldestPriceDays) {
        throw NoPrice(
            {day, m_currency, metal},
            Text::tr("The book has no %1 price in %2 for %3: the latest is from %4, more than %5 days before.")
                .arg(wordFor(metal), m_currency.code(), isoText(day), isoText(latest->date),
                     QString::number(m_oldestPriceDays)));
    }
    return *latest;
}

Nisab NisabHistory::on(QDate day) const
{
    if (m_policy.announcesNisabIn(m_currency))
        return {*m_policy.nisabAmount, {}};
    const MetalPrice& price = priceOn(m_policy.nisabMetal, day);
    if (const auto priced = pricedDays(price.date, price.date); !priced.empty())
        return {priced.front().nisab, price};
    throw NoPrice({day, m_currency, price.metal},
                  Text::tr("The %1 price in %2 for %3 makes the nisab zero, or too large to be kept.")
                      .arg(wordFor(price.metal), m_currency.code(), isoText(day)));
}

std::span<const NisabHistory::PricedDay> NisabHistory::pricedDays(QDate first, QDate last) const
{
    const auto begin = std::ranges::lower_bound(m_days, first, {}, &PricedDay::date);
    return {begin, std::ranges::upper_bound(begin, m_days.end(), last, {}, &PricedDay::date)};
}

} // namespace diwan
