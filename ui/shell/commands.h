// What Ctrl+K offers. It is read from the pages and menus themselves, so that it cannot fall behind them.
#pragma once

#include "ui/widgets/console_page.h"

class QMenu;

namespace diwan {

struct WindowCommand {
    QString title;
    QString place; ///< Where it is, or what tells it from another.
    Icon icon = Icon::None;
    std::function<void()> run;
};

/// The page, its tabs and its buttons. `show` brings the page into view.
QList<WindowCommand> commandsOf(ConsolePage& page, Icon icon, const std::function<void()>& show);
QList<WindowCommand> commandsOf(const QMenu& menu);

} // namespace diwan
