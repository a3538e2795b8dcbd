#include "ui/executors/executors_page.h"

#include "services/settings/settings_service.h"
#include "ui/alerts/alerts_panel.h"
#include "ui/drills/drill_bar.h"
#include "ui/drills/drills_panel.h"
#include "ui/executors/executors_panel.h"
#include "ui/executors/services_panel.h"
#include "ui/selfcheck/self_check_panel.h"
#include "ui/settings/settings_form.h"

#include <QTabWidget>

namespace diwan {

ExecutorsPage::ExecutorsPage(const Desk& desk)
    : DeskPage(desk, "executors", tr("Executors"),
               tr("The five teams of workers that do everything in Diwan, and the services that they run, live"))
    , m_tabs(makeTabs("executorTabs", tr("Executors and services")))
    , m_executors(new ExecutorsPanel(desk.services.sampler, std::bind_front(&ExecutorsPage::changeLimits, this)))
{
    const auto addTab = [this](const QString& name, QWidget* panel, const QString& title) {
        m_tabNames.insert(name, m_tabs->addTab(panel, title));
    };
    addTab("executors", m_executors, tr("Executors"));
    addTab("services", new ServicesPanel(*this), tr("Services"));
    addTab("alerts", new AlertsPanel(*this), tr("Alerts"));
    addTab("self-check", new SelfCheckPanel(*this), tr("Self-check"));
    if (desk.drills) {
        addTab("drills", new DrillsPanel(*this), tr("Drills"));
        body().addWidget(new DrillBar(*this));
    }
    body().addWidget(m_tabs, 1);
    // Good news from one tab must not stand over trouble on the other.
    connect(m_tabs, &QTabWidget::currentChanged, &banner(), &QWidget::hide);
}

void ExecutorsPage::focusOn(const Focus& focus)
{
    m_tabs->setCurrentIndex(m_tabNames.value(focus.value("tab")));
    if (m_tabs->currentWidget() == m_executors)
        m_executors->openExecutor(focus.value("executor"));
}

void ExecutorsPage::changeLimits(const ExecutorOptions& executor, QPushButton* button)
{
    act(button, services().settings.show(), [this, executor](const Configuration& configuration) {
        const QString title = ExecutorWords::title(executor);
        const auto onApplied = [this, title] { announce(tr("The new limits of “%1” are in force.").arg(title)); };
        auto* form = new SettingsForm(desk(), configuration, executorKeyPrefix(executor.name),
                                      tr("Limits of “%1”").arg(title), onApplied, this);
        form->open();
    });
}

} // namespace diwan
