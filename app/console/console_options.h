// The options of the diwan program.
#pragma once

#include "models/language/language.h"
#include "services/settings/configuration.h"
#include "ui/widgets/theme.h"

#include <QSize>

namespace diwan {

struct ConsoleOptions {
    std::optional<QString> answer; ///< To --help and the like. If there is one, it is printed and no window opens.
    QString book;
    bool isDemo = false;
    QString page;
    /// These three are otherwise as they were last time.
    std::optional<Theme::Mode> theme;
    std::optional<Language> language;
    std::optional<QSize> size;
    QString screenshot;
    std::chrono::milliseconds screenshotAfter{};
    SettingsSource settings;
    std::optional<quint16> port;

    /// `line` begins with the program's name. Throws Error.
    static ConsoleOptions parse(const QStringList& line, const QString& version);
};

} // namespace diwan
