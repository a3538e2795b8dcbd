#include "services/policies/duration_text.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <algorithm>
#include <array>

namespace diwan {

namespace {

struct DurationUnit {
    QStringView suffix;
    Duration length;
};

constexpr std::array<DurationUnit, 5> durationUnits{{
    {u"d", std::chrono::days(1)},
    {u"h", std::chrono::hours(1)},
    {u"m", std::chrono::minutes(1)},
    {u"s", std::chrono::seconds(1)},
    {u"ms", std::chrono::milliseconds(1)},
}};

} // namespace

Duration parseDuration(const QString& text)
{
    const QStringView written = QStringView(text).trimmed();
    if (written == u"0")
        return {};

    const auto isDigit = [](QChar character) { return character >= u'0' && character <= u'9'; };
    const qsizetype digits = std::ranges::find_if_not(written, isDigit) - written.begin();
    const auto unit = std::ranges::find(durationUnits, written.sliced(digits), &DurationUnit::suffix);
    if (digits == 0 || unit == durationUnits.end())
        refuseValue(Text::tr("A length of time is a whole number and its unit, such as 250ms, 30s, 5m, 2h or 1d."));

    bool fits = false;
    const qint64 count = written.first(digits).toLongLong(&fits);
    if (!fits || count > longestDuration / unit->length)
        refuseValue(Text::tr("A length of time can be at most %1.").arg(durationText(longestDuration)));
    return count * unit->length;
}

QString durationText(Duration duration)
{
    const Duration whole = std::chrono::duration_cast<std::chrono::milliseconds>(duration);
    if (whole == Duration::zero())
        return "0";
    const auto unit = std::ranges::find_if(
        durationUnits, [whole](const DurationUnit& each) { return whole % each.length == Duration::zero(); });
    return QString::number(whole / unit->length) + unit->suffix.toString();
}

} // namespace diwan
