// The Self-check tab: each rule of concurrency, and whether the live objects keep it.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class SelfCheckPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::SelfCheckPanel)

public:
    explicit SelfCheckPanel(DeskPage&) {}
};

} // namespace diwan
