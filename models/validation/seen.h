// Keeps an edit from overwriting a change that its author never saw.
#pragma once

#include "models/errors/error.h"

#include <QMap>

namespace diwan {

/// A record's values by the names of their fields, as they stood when an edit of it began. Empty for no check.
using Seen = QMap<QString, QString>;

inline constexpr QLatin1String changedMeanwhileCode("changed-meanwhile");

QString seenAs(bool isTicked); ///< "yes" or "no"

/// A violation for each field of `seen` that differs, whose value is the one that is stored now.
QList<Violation> changesSinceSeen(const Seen& seen, const Seen& stored);
/// Refuses with those.
void requireUnchanged(const Seen& seen, const Seen& stored);

} // namespace diwan
