// Makes Tab go through a window in the order in which it is read. Qt's own order is the one in which the controls were
// made, which puts a banner's button, or a card that came later, at the very end.
#pragma once

#include <QWidget>

namespace diwan {

/// The controls in view that Tab stops at, in reading order.
QWidgetList tabStopsOf(const QWidget& window);
/// Call it just before the focus moves, since controls come and go.
void orderTabStops(const QWidget& window);

} // namespace diwan
