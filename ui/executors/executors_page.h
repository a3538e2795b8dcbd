// The Executors page: a tab for the pools of threads, and one for the services that run on them.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

struct ExecutorOptions;
class ExecutorsPanel;
class Sampler;

class ExecutorsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorsPage)

public:
    ExecutorsPage(const Desk& desk, const Sampler& sampler);

    /// "tab" is "services" for that tab; "executor" is the name of one to open large, such as "cpu".
    void focusOn(const Focus& focus) override;

private:
    void changeLimits(const ExecutorOptions& executor, QPushButton* button);

    QTabWidget* m_tabs;
    ExecutorsPanel* m_executors;
};

} // namespace diwan
