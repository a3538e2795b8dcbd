// What the window keeps from one start to the next: its size and language, and each table's columns and filters. It is
// no place for names or amounts. Widgets find it with ancestorOf().
#pragma once

#include <QVariantMap>

namespace diwan {

class Preferences {
public:
    virtual ~Preferences() = default;

    [[nodiscard]] virtual QVariant recall(const QString& key) const = 0;
    virtual void remember(const QString& key, const QVariant& value) = 0;
};

} // namespace diwan
