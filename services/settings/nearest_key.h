// Guesses which dotted key a misspelt or misplaced one stands for.
#pragma once

#include <QStringList>

namespace diwan {

/// Empty if none is near.
QString nearestKey(const QString& typed, const QStringList& keys);

} // namespace diwan
