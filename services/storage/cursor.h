// The result of one statement, as an engine gives it. Rows is the face that the services see.
#pragma once

#include "services/storage/value.h"

#include <QStringList>

namespace diwan {

class Cursor {
public:
    Cursor() = default;
    virtual ~Cursor() = default;
    Q_DISABLE_COPY_MOVE(Cursor)

    virtual bool next() = 0;
    [[nodiscard]] virtual Value value(int column) const = 0;
    [[nodiscard]] virtual qint64 integer(int column) const = 0;
    [[nodiscard]] virtual QString text(int column) const = 0;
    [[nodiscard]] virtual QStringList columnNames() const = 0;
    [[nodiscard]] virtual qint64 changed() const = 0;
};

} // namespace diwan
