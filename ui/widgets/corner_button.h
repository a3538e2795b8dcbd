// An action's button that floats over a widget's top corner while the pointer is on it, and so takes no room. The
// action's shortcut and the context menu are the keyboard's way to it.
#pragma once

#include <QAction>

#include <functional>

namespace diwan {

/// `area` is `owner`, or a part of it. The button shows only while that part does. If given, `freePart` says where
/// in the area it would hide nothing.
void addCornerButton(QWidget& owner, QWidget& area, const QString& name, QAction* action,
                     std::function<QRect()> freePart = {});

} // namespace diwan
