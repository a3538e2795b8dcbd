// The theme and the language of the whole program.
#pragma once

#include "models/language/language.h"
#include "ui/widgets/theme.h"

#include <QVariantMap>

namespace diwan {

inline constexpr QLatin1String themePreference("theme");
inline constexpr QLatin1String languagePreference("language");

/// Each is the one given, or else the one remembered, or else the desktop's.
void applyAppearance(const QVariantMap& preferences, std::optional<Theme::Mode> theme,
                     std::optional<Language> language);
/// Widgets that are already made keep their words.
void applyLanguage(Language language);

} // namespace diwan
