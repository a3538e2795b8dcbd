#include "services/ledger/periods.h"

#include "models/calendar/dates.h"
#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

QDate closedThrough(const Reader& reader)
{
    Rows row = reader.query("SELECT last_day FROM closed_period ORDER BY last_day DESC LIMIT 1");
    return row.next() ? row.date(0) : QDate();
}

QDate inOpenPeriod(const Reader& reader, QDate day)
{
    const QDate closed = closedThrough(reader);
    return closed.isValid() ? std::max(day, closed.addDays(1)) : day;
}

void requireOpenPeriod(const Reader& reader, QDate day)
{
    if (const QDate closed = closedThrough(reader); closed.isValid() && day <= closed)
        throw Error::refused("period-closed", closedPeriodMessage(closed));
}

QString closedPeriodMessage(QDate closedThrough)
{
    return Text::tr("The period up to %1 is closed. Date this %2 or later.")
        .arg(isoText(closedThrough), isoText(closedThrough.addDays(1)));
}

} // namespace diwan
