// Says how the drill under way is going, above whichever tab is in view.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class DrillBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::DrillBar)

public:
    explicit DrillBar(DeskPage&) { hide(); }
};

} // namespace diwan
