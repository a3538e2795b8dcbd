// The Executors page: a tab for the pools of threads, and one for the services that run on them.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

struct ExecutorOptions;
class ExecutorsPanel;

class ExecutorsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorsPage)

public:
    explicit ExecutorsPage(const Desk& desk);

    /// "tab" is "services", "alerts", "drills" or "self-check". "executor" names one to open large, such as "cpu".
    void focusOn(const Focus& focus) override;

private:
    void changeLimits(const ExecutorOptions& executor, QPushButton* button);

    QTabWidget* m_tabs;
    QMap<QString, int> m_tabNames;
    ExecutorsPanel* m_executors;
};

} // namespace diwan
