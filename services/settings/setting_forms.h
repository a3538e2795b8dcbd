// The forms that a setting's value can take: how each is parsed, bounded, printed and described.
#pragma once

#include "services/settings/settings_table.h"

namespace diwan {

template <typename T>
struct SettingForm {
    Setting::Kind kind;
    QString allowed;
    std::function<T(const QString&)> parse;
    std::function<QString(const T&)> print;
};

SettingForm<int> wholeNumberForm(int least, int most);
SettingForm<double> factorForm(int least, int most);
SettingForm<Decimal> percentageForm();
SettingForm<Duration> durationForm(Duration least, Duration most);
SettingForm<CacheSpec> cacheSpecForm();
SettingForm<LogLevel> logLevelForm();
SettingForm<QString> folderForm();

} // namespace diwan
