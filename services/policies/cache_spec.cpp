#include "services/policies/cache_spec.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/policies/duration_text.h"

#include <QStringList>

#include <algorithm>
#include <array>

namespace diwan {

namespace {

constexpr qint64 largestCache = 10'000'000;

struct TimeKey {
    QStringView name;
    std::optional<Duration> CacheSpec::* field;
};

constexpr std::array<TimeKey, 3> timeKeys{{
    {u"expireAfterWrite", &CacheSpec::expireAfterWrite},
    {u"expireAfterAccess", &CacheSpec::expireAfterAccess},
    {u"refreshAfterWrite", &CacheSpec::refreshAfterWrite},
}};

qint64 parseMaximumSize(const QString& value)
{
    bool isNumber = false;
    const qint64 size = value.toLongLong(&isNumber);
    if (!isNumber || size < 0 || size > largestCache)
        refuseValue(Text::tr("maximumSize is a whole number from 0 to %1.").arg(largestCache));
    return size;
}

Duration parseTimeOf(const QString& key, const QString& value)
{
    try {
        return parseDuration(value);
    } catch (const Error& error) {
        refuseValue(QString("%1: %2").arg(key, error.summary()));
    }
}

void readCacheOption(CacheSpec& spec, const QString& key, const QString& option)
{
    if (key == "recordStats") {
        if (option.contains(u'='))
            refuseValue(Text::tr("recordStats takes no value: write it alone, or leave it out."));
        spec.recordStats = true;
        return;
    }

    const auto timeKey = std::ranges::find(timeKeys, QStringView(key), &TimeKey::name);
    if (timeKey == timeKeys.end() && key != "maximumSize") {
        refuseValue(Text::tr("A cache has no option \"%1\". It has maximumSize, expireAfterWrite, expireAfterAccess, "
                             "refreshAfterWrite and recordStats.")
                        .arg(key));
    }
    const QString value = option.section(u'=', 1).trimmed();
    if (value.isEmpty())
        refuseValue(Text::tr("%1 needs a value, after an equals sign.").arg(key));

    if (timeKey == timeKeys.end())
        spec.maximumSize = parseMaximumSize(value);
    else
        spec.*timeKey->field = parseTimeOf(key, value);
}

} // namespace

CacheSpec CacheSpec::parse(const QString& text)
{
    CacheSpec spec;
    QStringList seen;
    for (const QString& option : text.split(u',')) {
        if (option.trimmed().isEmpty())
            continue;
        const QString key = option.section(u'=', 0, 0).trimmed();
        if (seen.contains(key))
            refuseValue(Text::tr("%1 is given twice.").arg(key));
        seen.append(key);
        readCacheOption(spec, key, option);
    }
    if (spec.refreshAfterWrite == Duration::zero())
        refuseValue(Text::tr("refreshAfterWrite must be more than 0. Leave it out for no refresh."));
    return spec;
}

QString CacheSpec::toString() const
{
    QStringList options{QString("maximumSize=%1").arg(maximumSize)};
    for (const TimeKey& key : timeKeys) {
        if (const std::optional<Duration>& time = this->*key.field)
            options.append(QString("%1=%2").arg(key.name, durationText(*time)));
    }
    if (recordStats)
        options.append("recordStats");
    return options.join(u',');
}

} // namespace diwan
