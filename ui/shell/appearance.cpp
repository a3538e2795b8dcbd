#include "ui/shell/appearance.h"

#include "models/errors/violations.h"

#include <QGuiApplication>

namespace diwan {

void applyAppearance(const QVariantMap& preferences, std::optional<Theme::Mode> theme, std::optional<Language> language)
{
    // A file that was edited by hand must not keep the window from opening.
    const auto keptTheme = Violations().read({}, preferences.value(themePreference).toString(), parseCode<Theme::Mode>);
    const auto keptLanguage = languageNamed(preferences.value(languagePreference).toString());
    Theme::apply(theme.value_or(keptTheme.value_or(Theme::Mode::System)));
    applyLanguage(language.value_or(keptLanguage.value_or(desktopLanguage())));
}

void applyLanguage(Language language)
{
    setOperatorLanguage(language);
    QGuiApplication::setLayoutDirection(directionOf(language));
}

} // namespace diwan
