// The Executors page: a tab for the pools of threads, and one for the services that run on them.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

struct ExecutorOptions;
struct Marker;
class AlertsPanel;
class ExecutorsPanel;

class ExecutorsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorsPage)

public:
    explicit ExecutorsPage(const Desk& desk);

    /// "tab" is "services", "alerts", "drills" or "self-check". "executor" names one to open large, such as "cpu", or
    /// is "process". "at" is an ISO time for the charts to show, and "alert" the key of an alert.
    void focusOn(const Focus& focus) override;

private:
    void changeLimits(const ExecutorOptions& executor, QPushButton* button);
    bool openMarker(const Marker& marker);

    QTabWidget* m_tabs;
    QMap<QString, int> m_tabNames;
    ExecutorsPanel* m_executors;
    AlertsPanel* m_alerts;
};

} // namespace diwan
