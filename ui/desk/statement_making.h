// Starts a job that makes statements, and tells of it in a page's banner. No form waits for it.
#pragma once

#include "services/mailings/mailings.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class StatementMaking {
    Q_DECLARE_TR_FUNCTIONS(diwan::StatementMaking)

public:
    static void start(DeskPage& page, Task<StatementsMade> job, bool sendsEmail);
};

} // namespace diwan
