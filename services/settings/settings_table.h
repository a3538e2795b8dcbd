// The one table of settings: each one's key, its words for the operator, and how it is read and written as text.
#pragma once

#include "models/errors/error.h"
#include "services/settings/settings.h"

#include <functional>

namespace diwan {

struct Setting {
    enum class Kind { Number, Text };

    QString key; ///< "services.gateway.retry.attempts"
    QString group; ///< "Card gateway"
    QString heading; ///< Within the group: "Retries".
    QString label;
    QString help; ///< A sentence or two.
    Kind kind = Kind::Number;
    QString allowed; ///< In words: "1 to 100".
    std::function<QString(const Settings&)> read;
    std::function<void(Settings&, const QString&)> write; ///< Refuses a bad value.
    QStringList choices; ///< All that is allowed, where that is a few words.
    bool isLong = false; ///< Its value needs a whole line.
};

/// In the order in which they are shown, and in the present language.
QList<Setting> settingsTable();

/// Refuses an unknown key, and suggests the one that was probably meant.
const Setting& findSetting(const QList<Setting>& table, const QString& key);

/// The start of an executor's keys: "executors.external_api".
QString executorKeyPrefix(const QString& executor);
/// The key of a schedule's interval.
QString scheduleKey(const QString& schedule);

/// What an operator calls it, by its name.
QString executorTitle(const QString& executor);
QString cacheTitle(const QString& cache);

struct Conflict {
    QStringList keys;
    QString message;
};
/// Values that are each allowed, but not together.
QList<Conflict> conflictsIn(const Settings& settings);

} // namespace diwan
