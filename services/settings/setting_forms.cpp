#include "services/settings/setting_forms.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/money/amounts.h"
#include "models/validation/rules.h"
#include "services/policies/duration_text.h"

#include <QDir>

namespace diwan {

namespace {

QString rangeInWords(const QString& least, const QString& most)
{
    return Text::tr("%1 to %2").arg(least, most);
}

} // namespace

SettingForm<int> wholeNumberForm(int least, int most)
{
    return {Setting::Kind::Number, rangeInWords(QString::number(least), QString::number(most)),
            [=](const QString& text) { return parseWholeNumber(text, least, most); },
            [](int value) { return QString::number(value); }};
}

SettingForm<double> factorForm(int least, int most)
{
    const QString allowed = rangeInWords(QString::number(least), QString::number(most));
    const auto parse = [=](const QString& text) {
        const double factor = text.toDouble();
        if (std::isnan(factor) || factor < least || factor > most)
            refuseValue(Text::tr("This must be a number from %1.").arg(allowed));
        return factor;
    };
    return {Setting::Kind::Number, allowed, parse, [](double value) { return QString::number(value); }};
}

SettingForm<Decimal> percentageForm()
{
    const auto parse = [](const QString& text) { return rule::percentage(text, {}); };
    return {Setting::Kind::Number, rangeInWords("0", "100"), parse, [](Decimal value) { return value.toString(); }};
}

SettingForm<Duration> durationForm(Duration least, Duration most)
{
    const QString allowed = rangeInWords(durationText(least), durationText(most));
    const auto parse = [=](const QString& text) {
        const Duration duration = parseDuration(text);
        if (duration < least || duration > most)
            refuseValue(Text::tr("This must be a time from %1.").arg(allowed));
        return duration;
    };
    return {Setting::Kind::Text, allowed, parse, durationText};
}

SettingForm<CacheSpec> cacheSpecForm()
{
    return {Setting::Kind::Text, "maximumSize, expireAfterWrite, expireAfterAccess, refreshAfterWrite, recordStats",
            CacheSpec::parse, std::mem_fn(&CacheSpec::toString)};
}

SettingForm<LogLevel> logLevelForm()
{
    return {Setting::Kind::Text, "debug, info, warning, error", parseCode<LogLevel>, codeOf<LogLevel>};
}

SettingForm<QString> folderForm()
{
    const auto parse = [](const QString& text) {
        const auto isControl = [](QChar c) { return c.category() == QChar::Other_Control; };
        if (!QDir::isAbsolutePath(text) || std::ranges::any_of(text, isControl))
            refuseValue(Text::tr("This must be the full path of a folder."));
        return text;
    };
    return {Setting::Kind::Text, Text::tr("a full path"), parse, [](const QString& text) { return text; }};
}

} // namespace diwan
