// Lets a file be dropped on a widget.
#pragma once

#include <QWidget>

#include <functional>

namespace diwan {

/// It takes one local file at a time, and gives its path.
void acceptDroppedFile(QWidget& widget, std::function<void(const QString&)> onDropped);

} // namespace diwan
