#include "ui/shell/window_menu.h"

#include "ui/manual/manual_sheet.h"
#include "ui/shell/shortcuts_sheet.h"

#include <QActionGroup>

namespace diwan {

WindowMenu::WindowMenu(const Actions& actions, QWidget& window)
    : QMenu(&window)
    , m_languages(new QMenu(tr("Language"), this))
{
    nameControl(this, "windowMenu", tr("Help and appearance"));
    // The window sees F1 before any dialog does, so here it is only named.
    addMenuAction(*this, {"manual", tr("Manual"), Icon::Help, [&window] { ManualSheet::openFor(window); }})
        ->setShortcut(Qt::Key_F1);
    QAction* keys = addMenuAction(*this, {"shortcuts", tr("Keyboard shortcuts"), Icon::None,
                                          [&window] { (new ShortcutsSheet(&window))->open(); }});
    keys->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_Slash));
    window.addAction(keys);
    addSeparator();

    addMenu(m_languages)->setIcon(themedIcon(Icon::Globe));
    auto* languages = new QActionGroup(this);
    for (const Language language : valuesOf<Language>()) {
        QAction* action = addMenuAction(*m_languages, {"language-" + codeOf(language), titleOf(language), Icon::None,
                                                       std::bind_front(actions.setLanguage, language)});
        action->setCheckable(true);
        action->setChecked(language == currentLanguage());
        languages->addAction(action);
    }
    QMenu* themes = addMenu(themedIcon(Icon::Moon), tr("Theme"));
    const std::array themeTitles{tr("The desktop's"), tr("Light"), tr("Dark")};
    for (const Theme::Mode mode : valuesOf<Theme::Mode>()) {
        addMenuAction(*themes, {"theme-" + codeOf(mode), themeTitles.at(size_t(mode)), Icon::None,
                                std::bind_front(actions.setTheme, mode)});
    }
    addSeparator();
    addMenuAction(*this, {"about", tr("About Diwan"), Icon::Info, actions.about});
}

QPushButton* WindowMenu::newButton()
{
    QPushButton* button = makeIconButton({"helpMenu", accessibleName(), Icon::Help});
    popUpFrom(*button, *this);
    return button;
}

QPushButton* WindowMenu::newLanguageButton()
{
    QPushButton* button = makeButton({"languageMenu", titleOf(currentLanguage()), Icon::Globe}, ButtonKind::Quiet);
    popUpFrom(*button, *m_languages);
    return button;
}

} // namespace diwan
