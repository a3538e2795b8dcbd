// The demo's Drills tab: each drill, with what to watch and how it ended.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class DrillsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::DrillsPanel)

public:
    explicit DrillsPanel(DeskPage&) {}
};

} // namespace diwan
