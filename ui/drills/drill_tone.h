// The colour of a drill's stage.
#pragma once

#include "services/drills/drill.h"
#include "ui/widgets/theme.h"

namespace diwan {

inline Tone toneOf(DrillStage stage)
{
    switch (stage) {
    case DrillStage::Alerting:
        return Tone::Warning;
    case DrillStage::Passed:
        return Tone::Success;
    case DrillStage::Failed:
        return Tone::Error;
    default:
        return Tone::Info;
    }
}

} // namespace diwan
