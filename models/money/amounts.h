// Numbers as an operator types them.
#pragma once

#include "models/errors/violations.h"
#include "models/money/fraction.h"

namespace diwan {

int parseWholeNumber(const QString& text, int least, int most);

} // namespace diwan
