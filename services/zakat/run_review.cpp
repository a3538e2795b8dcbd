#include "services/zakat/run_review.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "models/zakat/steps.h"
#include "services/zakat/account_records.h"
#include "services/zakat/price_records.h"

namespace diwan {

namespace {

void tally(const Reader& reader, RunReview& review)
{
    // A GROUP BY would sort all the rows first, which takes three times as long.
    for (Rows rows = reader.query("SELECT currency, verdict, concerns, base, nisab FROM zakat_result WHERE run_id = ?",
                                  {review.run.id});
         rows.next();) {
        const auto verdict = rows.code<Verdict>(1);
        ++review.verdicts.at(size_t(verdict));
        review.wealth.add(verdict == Verdict::Liable ? rows.money(3, 0) : Money::zero(rows.currency(0)));
        if (const qint64 nisab = rows.integer(4); nisab != 0) {
            const qint64 multiple = std::max<qint64>(rows.integer(3) / nisab, 0);
            ++review.bands.at(size_t(std::ranges::upper_bound(wealthBands, multiple) - wealthBands.begin() - 1));
        }
        for (const Concern concern : Concerns{rows.integer(2)}.list())
            ++review.concerns.at(size_t(concern));
    }
    if (review.run.policy.rules.hasHawl()) {
        review.verdicts.at(size_t(Verdict::Waiting)) =
            review.run.assessed
            - reader.integer("SELECT COUNT(*) FROM (SELECT DISTINCT holder_id, currency FROM zakat_result "
                             "WHERE run_id = ?) AS listed",
                             {review.run.id});
    }
}

/// The last of them, and each that jumps from the one before. Under a hawl, any price can begin or break a year.
QList<MetalPrice> pricesToCheck(const Reader& reader, const ZakatRun& run, Metal metal, Currency currency,
                                int largestMovePercent)
{
    QList<MetalPrice> standing;
    for (const MetalPrice& price : run.policy.rules.hasHawl()
                                       ? pricesBetween(reader, metal, currency, {}, run.date, run.view.lastPrice)
                                       : QList<MetalPrice>()) {
        if (!standing.isEmpty() && standing.last().date == price.date)
            standing.removeLast();
        standing += price;
    }
    QList<MetalPrice> chosen;
    if (const auto last = latestPrice(reader, metal, currency, run.date, run.view.lastPrice))
        chosen += *last;
    for (qsizetype index = standing.size() - 2; index > 0; --index) {
        const auto jumps = Violations().read({}, {}, [&](const QString&) {
            return standing[index].isFurtherThan(largestMovePercent, standing[index - 1]);
        });
        if (jumps.value_or(true))
            chosen += standing[index];
    }
    return chosen;
}

QStringList priceWarnings(const Reader& reader, const ZakatRun& run, int largestMovePercent)
{
    constexpr qsizetype mostWarnings = 5;
    const ZakatPolicy& policy = run.policy.rules;
    QList<MetalPrice> prices;
    for (const Currency currency : currenciesOfAccounts(reader)) {
        for (const Metal metal : valuesOf<Metal>()) {
            if (policy.needsPriceOf(metal, currency))
                prices += pricesToCheck(reader, run, metal, currency, largestMovePercent);
        }
    }
    QStringList warnings;
    for (const MetalPrice& price : std::as_const(prices)) {
        const QString doubt = flagPrice(reader, price, largestMovePercent, run.view.lastPrice).doubt;
        if (!doubt.isEmpty() && warnings.size() < mostWarnings)
            warnings +=
                Text::tr("Check the price of %1, %2. %3").arg(formatDate(price.date), describePrice(price), doubt);
    }
    return warnings;
}

RunChanges changesBetween(const Reader& reader, const ZakatRun& before, const ZakatRun& run)
{
    Rows row = reader.query(
        "SELECT SUM(CASE WHEN was = 0 THEN 1 END), SUM(CASE WHEN owes = 0 THEN 1 END), "
        "SUM(CASE WHEN was > 0 AND owes > was THEN 1 END), SUM(CASE WHEN owes > 0 AND owes < was THEN 1 END) "
        "FROM (SELECT SUM(CASE WHEN run_id = ? THEN due ELSE 0 END) AS was, SUM(CASE WHEN run_id = ? THEN due ELSE 0 "
        "END) "
        "AS owes FROM zakat_result WHERE run_id IN (?, ?) AND due > 0 GROUP BY holder_id, currency) AS holders",
        {before.id, run.id, before.id, run.id});
    row.next();
    RunChanges changes{before,         differencesBetween(before.policy.rules, run.policy.rules),
                       row.integer(0), row.integer(1),
                       row.integer(2), row.integer(3),
                       run.due};
    for (const Money& amount : before.due.amounts())
        changes.due.add(-amount);
    return changes;
}

} // namespace

QString titleOfBand(size_t band)
{
    if (band == 0)
        return u'<' + formatCount(wealthBands.at(1));
    const QString from = formatCount(wealthBands.at(band));
    return band + 1 == wealthBands.size() ? QString(from + u'+')
                                          : QString("%1–%2").arg(from, formatCount(wealthBands.at(band + 1)));
}

RunReview reviewRun(const Reader& reader, const Claims& claims, const ZakatRun& run, int largestMovePercent)
{
    RunReview review{run};
    tally(reader, review);
    if (run.isOutdated)
        review.warnings += outdatedRunWarning();
    review.warnings += priceWarnings(reader, run, largestMovePercent);
    if (const auto before = latestStandingRun(reader, claims, run.id))
        review.changes = changesBetween(reader, *before, run);
    return review;
}

} // namespace diwan
