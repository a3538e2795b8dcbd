// The Alerts tab: trouble now, and trouble that has passed.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class AlertsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::AlertsPanel)

public:
    explicit AlertsPanel(DeskPage&) {}
};

} // namespace diwan
