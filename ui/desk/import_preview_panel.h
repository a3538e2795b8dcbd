// The rows of a file as they were read, the bad ones first, under what was detected about it.
#pragma once

#include "services/imports/import_report.h"
#include "ui/widgets/caller.h"
#include "ui/widgets/empty_state.h"
#include "ui/widgets/label.h"

namespace diwan {

class ImportPreviewPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ImportPreviewPanel)

public:
    ImportPreviewPanel(Caller& caller, QList<Field> fields);

    void showMessage(const EmptyMessage& message);
    void showReport(const ImportReport& report);

private:
    Caller& m_caller;
    QList<Field> m_fields;
    EmptyState* m_message = new EmptyState;
    Label* m_detected = new Label({}, TextRole::Caption);
    Label* m_cause = new Label({}, TextRole::Caption);
    QVBoxLayout* m_column;
    QWidget* m_table = nullptr;
};

} // namespace diwan
