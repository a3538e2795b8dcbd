// A stretch as the short text that the flight recorder stores.
#pragma once

#include "services/monitoring/samples/stretch.h"

#include <QString>

#include <optional>

namespace diwan {

QString packStretch(const Stretch& stretch);
/// Nothing if the text is damaged.
std::optional<Stretch> unpackStretch(const QString& text);

} // namespace diwan
