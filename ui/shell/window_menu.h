// The menu of what needs no book: the manual, the keys, the language and the theme.
#pragma once

#include "models/language/language.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QMenu>

namespace diwan {

class WindowMenu final : public QMenu {
    Q_DECLARE_TR_FUNCTIONS(diwan::WindowMenu)

public:
    struct Actions {
        std::function<void()> about;
        std::function<void(Language)> setLanguage;
        std::function<void(Theme::Mode)> setTheme;
    };

    /// Its shortcuts work throughout `window`.
    WindowMenu(const Actions& actions, QWidget& window);

    /// A button that opens it.
    [[nodiscard]] QPushButton* newButton();
    /// A button that opens its languages, and is named in the present one, for someone who cannot read the rest.
    [[nodiscard]] QPushButton* newLanguageButton();

private:
    QMenu* m_languages;
};

} // namespace diwan
