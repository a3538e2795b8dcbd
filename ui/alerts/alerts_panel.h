// The Alerts tab: trouble now, and trouble that has passed.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SignedLabel;

class AlertsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::AlertsPanel)

public:
    explicit AlertsPanel(DeskPage& page);

    /// Selects it, now or as soon as it has been read.
    void showAlert(const QString& key);

private:
    [[nodiscard]] TableSpec<Alert> tableSpec() const;
    void read();
    void draw();
    void selectWanted();

    DeskPage& m_page;
    QList<Alert> m_alerts;
    QString m_problem; ///< Why the recorded ones could not be read.
    QString m_wanted;
    Latest m_reading;
    SignedLabel* m_summary;
    PagedTable<Alert>* m_table;
    EventBus::Subscription m_onChanged;
};

} // namespace diwan
