// What the window keeps from one start to the next: its size and language, and each table's columns and filters. It is
// no place for names or amounts.
#pragma once

#include "ui/widgets/ancestor.h"

#include <QVariantMap>

namespace diwan {

class Preferences {
public:
    virtual ~Preferences() = default;

    [[nodiscard]] virtual QVariant recall(const QString& key) const = 0;
    virtual void remember(const QString& key, const QVariant& value) = 0;
};

/// From the window that the widget is in. Outside one, nothing is kept.
inline QVariant recallFor(const QWidget& widget, const QString& key)
{
    const auto* preferences = ancestorOf<Preferences>(widget);
    return preferences ? preferences->recall(key) : QVariant();
}

inline void rememberFor(const QWidget& widget, const QString& key, const QVariant& value)
{
    if (auto* preferences = ancestorOf<Preferences>(widget))
        preferences->remember(key, value);
}

} // namespace diwan
