// The buttons that go with an alert: its next step, and the ways to what was recorded then.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class AlertSteps final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::AlertSteps)

public:
    /// Sends the failed messages again, and tells on the page how that went.
    static void resendMessages(DeskPage& page, QPushButton* button);

    explicit AlertSteps(DeskPage& page);

    void setAlert(const Alert& alert);

private:
    /// It has no text if the dump is all that there is to see.
    [[nodiscard]] Action nextStep() const;
    void showCharts() const;

    DeskPage& m_page;
    Alert m_alert;
    QPushButton* m_step;
    QPushButton* m_dump;
};

} // namespace diwan
