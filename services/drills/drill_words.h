// The drills in an operator's words, for the window and the command line alike.
#pragma once

#include "services/drills/drill.h"

namespace diwan {

struct DrillBrief {
    QString title;
    QString whatHappens;
    QString whatToWatch;
};

DrillBrief briefOf(DrillKind kind);
/// What is going on, or how it ended.
QString progressOf(const DrillStatus& status);

} // namespace diwan
