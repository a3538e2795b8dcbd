// Asks in which format a report of the ledger is to be saved, and where.
#pragma once

#include "services/bookkeeping/ledger_export_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class ExportForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExportForm)

public:
    /// A button that opens the form for what a tab then shows.
    static QPushButton* button(DeskPage& page, const QString& name, const std::function<LedgerReport()>& report);

private:
    ExportForm(DeskPage& page, const LedgerReport& report);

    void followFormat();

    QString m_format;
};

} // namespace diwan
