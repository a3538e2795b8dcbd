#include "ui/executors/executors_page.h"

#include "services/settings/settings_service.h"
#include "ui/executors/executors_panel.h"
#include "ui/executors/services_panel.h"
#include "ui/settings/settings_form.h"

#include <QTabWidget>

namespace diwan {

ExecutorsPage::ExecutorsPage(const Desk& desk, const Sampler& sampler)
    : DeskPage(desk, "executors", tr("Executors"),
               tr("The five teams of workers that do everything in Diwan, and the services that they run, live"))
    , m_tabs(makeTabs("executorTabs", tr("Executors and services")))
    , m_executors(new ExecutorsPanel(sampler, std::bind_front(&ExecutorsPage::changeLimits, this)))
{
    m_tabs->addTab(m_executors, tr("Executors"));
    m_tabs->addTab(new ServicesPanel(*this), tr("Services"));
    body().addWidget(m_tabs, 1);
    // Good news from one tab must not stand over trouble on the other.
    connect(m_tabs, &QTabWidget::currentChanged, &banner(), &QWidget::hide);
}

void ExecutorsPage::focusOn(const Focus& focus)
{
    const bool wantsServices = focus.value("tab") == "services";
    m_tabs->setCurrentIndex(wantsServices ? 1 : 0);
    if (!wantsServices)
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
