#include "services/zakat/book_view.h"

#include "models/calendar/dates.h"
#include "services/storage/sightings.h"
#include "services/zakat/figure_undo.h"
#include "services/zakat/run_records.h"

namespace diwan {

namespace {

struct ViewedTable {
    const char* name;
    qint64 BookView::* last;
};

constexpr std::array viewedTables{
    ViewedTable{"account_balance", &BookView::lastBalance},     ViewedTable{"account_move", &BookView::lastMove},
    ViewedTable{"account_exemption", &BookView::lastExemption}, ViewedTable{"price", &BookView::lastPrice},
    ViewedTable{"sighting", &BookView::lastSighting},           ViewedTable{"zakat_decision", &BookView::lastDecision}};

} // namespace

BookView BookView::current(const Reader& reader, QDate day, int oldestPriceDays)
{
    BookView view{day, oldestPriceDays};
    for (const auto& [name, last] : viewedTables)
        view.*last = reader.integer("SELECT MAX(id) FROM " + QLatin1String(name));
    return view;
}

BookView BookView::fromJson(const QJsonObject& json)
{
    BookView view{parseIsoDate(json["day"].toString()), json["oldest_price_days"].toInt()};
    for (const auto& [name, last] : viewedTables)
        view.*last = json[QLatin1String(name)].toInteger();
    return view;
}

QJsonObject BookView::toJson() const
{
    QJsonObject json{{"day", isoText(day)}, {"oldest_price_days", oldestPriceDays}};
    for (const auto& [name, last] : viewedTables)
        json.insert(QLatin1String(name), this->*last);
    return json;
}

AssessmentBasis BookView::basis(const Reader& reader, const ZakatPolicy& policy) const
{
    return {day, policy, calendarAsOf(reader, lastSighting), lastApprovedDay(reader, lastDecision)};
}

bool BookView::isOutdated(const Reader& reader, const ZakatPolicy& policy) const
{
    const auto has = [&reader](const QString& rows, const Values& values) {
        return reader.query("SELECT 1 FROM " + rows + " LIMIT 1", values).next();
    };
    const QString announced = policy.nisabAmount ? policy.nisabAmount->currency().code() : QString();
    // With no hawl, only the latest price counts.
    return has("price p WHERE id > ? AND date <= ? AND (metal = ? AND currency <> ? OR metal = 'gold' AND ? = 1) "
               "AND EXISTS (SELECT 1 FROM account WHERE currency = p.currency) AND (? = 1 OR NOT EXISTS (SELECT 1 "
               "FROM price q WHERE metal = p.metal AND currency = p.currency AND date > p.date AND date <= ? AND "
                   + figureStands("price", "q") + "))",
               {lastPrice, day, policy.nisabMetal, announced, policy.currencies == CurrencyRule::Pooled,
                policy.hasHawl(), day})
           || has("account_balance WHERE id > ? AND date <= ?", {lastBalance, day})
           || has("account_move WHERE id > ?", {lastMove})
           || has("account_exemption WHERE id > ? AND COALESCE(from_date, '') <= ?", {lastExemption, day})
           || has("sighting WHERE id > ? AND first_day <= ?",
                  {lastSighting, day.addDays(HijriCalendar::furthestSightingDays)});
}

} // namespace diwan
