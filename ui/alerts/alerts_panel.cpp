#include "ui/alerts/alerts_panel.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/runtime/runtime.h"
#include "ui/alerts/alert_card.h"
#include "ui/alerts/alert_words.h"
#include "ui/widgets/signed_label.h"
#include "ui/widgets/ticker.h"

#include <QTableView>

#include <limits>

namespace diwan {

AlertsPanel::AlertsPanel(DeskPage& page)
    : m_page(page)
    , m_summary(new SignedLabel("alertSummary"))
    , m_table(new PagedTable(page.desk().monitor, tableSpec()))
{
    setObjectName("alerts");
    auto* card = new AlertCard(page);
    m_table->onCurrent(std::bind_front(&AlertCard::showAlert, card));
    m_table->selectFirstRowByDefault();

    QPushButton* thresholds = makeButton({"alertThresholds", tr("Thresholds"), Icon::Settings,
                                          [&page] { page.desk().go("settings", {{"group-of", "alerts"}}); }});
    QHBoxLayout* top = makeRow({m_summary, thresholds});
    top->setStretchFactor(m_summary, 1);
    QHBoxLayout* below = makeRow({m_table, card}, space::small + space::tight);
    below->setStretchFactor(m_table, 1);
    QVBoxLayout* column = makeColumn({}, space::small + space::tight);
    column->addLayout(top);
    column->addLayout(below, 1);
    setLayout(column);

    m_onChanged = page.desk().monitor.watch<AlertChanged>(page.services().events, this, [this] {
        if (isVisible())
            read();
    });
    // Nothing announces another process's alerts, or that the figures in one have moved.
    new Ticker(*this, std::chrono::seconds(5), [this] {
        if (!m_reading.isPending())
            read();
    });
    new Ticker(*this, std::chrono::seconds(1), [this] { draw(); });
}

TableSpec<Alert> AlertsPanel::tableSpec() const
{
    const Clock& clock = m_page.services().runtime.clock;
    const auto began = [&clock](const Alert& alert) {
        const QDate day = alert.since.toLocalTime().date();
        return Cell(day == clock.today() ? formatTime(alert.since) : formatDay(day), Tone::Neutral,
                    formatDateTime(alert.since));
    };
    const auto lasted = [&clock](const Alert& alert) { return AlertWords::lasted(alert, clock.wallTime()); };
    return {.name = "alertTable",
            .accessibleName = tr("Alerts"),
            .columns = {{tr("Status"), &AlertWords::status, {}, CellKind::Status},
                        {tr("Alert"), &Alert::headline, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Began"), began},
                        {tr("Lasted"), lasted, {}, CellKind::Amount}},
            .key = &Alert::key,
            .rows = [this] { return m_alerts; },
            .empty = {Icon::Check, tr("No alerts"),
                      tr("Diwan watches its workers, the outside services, the gold price and the disk. When trouble "
                         "lasts, it says here what has happened and what to do.")}};
}

void AlertsPanel::showAlert(const QString& key)
{
    m_wanted = key;
    draw();
    read();
}

void AlertsPanel::read()
{
    // All that the recorder has room for, since a marker on a chart may lead to any of them.
    m_page.desk().monitor.latest(
        m_reading, this, m_page.services().alerts.list({.limit = std::numeric_limits<int>::max()}),
        [this](QList<Alert> alerts) {
            m_alerts = std::move(alerts);
            m_problem.clear();
            draw();
            if (!std::exchange(m_wanted, {}).isEmpty())
                m_page.announce(tr("That alert is no longer kept."), Tone::Info);
        },
        [this](const Error& error) {
            m_problem = error.summary();
            draw();
        });
}

void AlertsPanel::draw()
{
    for (const Alert& alert : m_page.services().alerts.active()) {
        m_alerts.removeIf([&alert](const Alert& listed) { return listed.key == alert.key; });
        m_alerts += alert;
    }
    sortAlerts(m_alerts);

    const qint64 active = std::ranges::count_if(std::as_const(m_alerts), &Alert::isActive);
    if (active > 0) {
        m_summary->setStatus(tr("%Ln alerts are active", nullptr, forPlural(active)),
                             AlertWords::tone(m_alerts.first()));
    } else if (m_problem.isEmpty()) {
        m_summary->setStatus(tr("No alert is active"), Tone::Success);
    } else {
        m_summary->setStatus(m_problem, Tone::Warning);
    }
    m_table->refresh();
    selectWanted();
}

void AlertsPanel::selectWanted()
{
    const auto found = std::ranges::find(std::as_const(m_alerts), m_wanted, &Alert::key);
    if (found == m_alerts.cend())
        return;
    // A row is loaded only once it is in view.
    m_table->view().scrollTo(m_table->model().index(int(found - m_alerts.cbegin()), 0));
    m_table->select(std::exchange(m_wanted, {}));
}

} // namespace diwan
