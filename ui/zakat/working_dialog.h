// Shows how a holder's zakat was worked out.
#pragma once

#include "services/zakat/workings.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/sheet_dialog.h"

namespace diwan {

class WorkingDialog final : public SheetDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::WorkingDialog)

public:
    // These open it once the working is ready.
    static void openOfRun(DeskPage& page, RunId run, const QString& holder);
    static void openOfAccount(DeskPage& page, const QString& account, const QString& policy = {});

private:
    WorkingDialog(DeskPage& page, const HolderWorking& working);
};

} // namespace diwan
