// Shows how a holder's zakat was worked out.
#pragma once

#include "services/zakat/workings.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/sheet_dialog.h"

namespace diwan {

class WorkingDialog final : public SheetDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::WorkingDialog)

public:
    // These open it once the working is ready. A second call before then replaces the first.
    static void openOfRun(DeskPage& page, Latest& reading, RunId run, const QString& holder);
    static void openOfAccount(DeskPage& page, Latest& reading, const QString& account, const QString& policy = {});

private:
    WorkingDialog(DeskPage& page, const HolderWorking& working);
};

} // namespace diwan
