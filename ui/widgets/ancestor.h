// Finds what a widget is within, so that a part of the kit needs nothing passed down through every page.
#pragma once

#include <QWidget>

namespace diwan {

/// The nearest that is a T, or null. A dialog is within its parent.
template <typename T>
T* ancestorOf(const QWidget& widget)
{
    for (QWidget* above = widget.parentWidget(); above; above = above->parentWidget()) {
        if (auto* found = dynamic_cast<T*>(above))
            return found;
    }
    return nullptr;
}

} // namespace diwan
