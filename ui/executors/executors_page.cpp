#include "ui/executors/executors_page.h"

#include "services/monitoring/alerts/alerts.h"
#include "services/settings/settings_service.h"
#include "ui/alerts/alerts_panel.h"
#include "ui/drills/drill_bar.h"
#include "ui/drills/drills_panel.h"
#include "ui/executors/desks_panel.h"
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
    , m_executors(new ExecutorsPanel({desk.services.sampler, desk.services.history, desk.monitor, banner(),
                                      std::bind_front(&ExecutorsPage::changeLimits, this),
                                      std::bind_front(&ExecutorsPage::openMarker, this),
                                      [this] { return services().alerts.active(); }, desk.services.bookPath}))
    , m_alerts(new AlertsPanel(*this))
{
    const auto addTab = [this](const QString& name, QWidget* panel, const QString& title) {
        m_tabNames.insert(name, m_tabs->addTab(panel, title));
    };
    addTab("executors", m_executors, tr("Executors"));
    addTab("services", new ServicesPanel(*this), tr("Services"));
    addTab("alerts", m_alerts, tr("Alerts"));
    if (desk.services.desks.isShared())
        addTab("desks", new DesksPanel(*this), tr("Desks"));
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
    if (focus.contains("alert")) {
        m_tabs->setCurrentWidget(m_alerts);
        return m_alerts->showAlert(focus.value("alert"));
    }
    m_tabs->setCurrentIndex(m_tabNames.value(focus.value("tab")));
    if (m_tabs->currentWidget() != m_executors)
        return;
    m_executors->openExecutor(focus.value("executor"));
    if (const QDateTime at = QDateTime::fromString(focus.value("at"), Qt::ISODateWithMs); at.isValid())
        m_executors->showMoment(at);
    else
        m_executors->goLive();
}

bool ExecutorsPage::openMarker(const Marker& marker)
{
    if (marker.kind == RecordKind::Crash)
        desk().go("threads", {{"crash", marker.key}});
    else if (!marker.dump.isEmpty())
        desk().go("threads", {{"dump", marker.dump}});
    else if (marker.kind == RecordKind::Alert)
        focusOn({{"alert", marker.key}});
    else if (marker.kind == RecordKind::Drill && desk().drills)
        focusOn({{"tab", "drills"}});
    else if (marker.kind == RecordKind::Job)
        desk().go("jobs", {{"tab", "jobs"}});
    else if (marker.kind == RecordKind::Setting)
        desk().go("settings", {{"group-of", marker.setting}});
    else
        return false;
    return true;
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
