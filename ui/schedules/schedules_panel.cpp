#include "ui/schedules/schedules_panel.h"

#include "models/formats/formats.h"
#include "services/schedules/schedule_service.h"
#include "services/settings/settings_table.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/scroll_pane.h"
#include "ui/widgets/signed_label.h"

namespace diwan {

SchedulesPanel::SchedulesPanel(DeskPage& page)
    : m_page(page)
{
    setObjectName("schedules");
    auto* about = new Label(tr("Diwan does these by itself while the book is open. One that fell due while it was "
                               "closed runs as soon as it is opened."),
                            TextRole::Muted);
    QVBoxLayout* column = makeColumn({about->wrapped(), nullptr}, space::small + space::tight);
    column->insertLayout(1, m_cards);
    setLayout(makeColumn({makeScrollPane(column)}));
}

void SchedulesPanel::refresh()
{
    m_page.reread(m_reading, m_page.services().schedules.list(), [this](const QList<ScheduleStatus>& schedules) {
        for (const ScheduleStatus& schedule : schedules)
            display(schedule);
    });
}

SchedulesPanel::Parts SchedulesPanel::addCard(const ScheduleStatus& schedule)
{
    const QString& name = schedule.name;
    const Parts parts{new SignedLabel(name + "State"), new DetailsGrid(name + "Details")};
    const auto change = [this, name] { m_page.desk().go("settings", {{"group-of", scheduleKey(name)}}); };
    QPushButton* run = makeButton({name + "Run", tr("Run now"), Icon::Play});
    connect(run, &QPushButton::clicked, this, [this, run, name] { runNow(run, name); });

    auto* card = new Card(schedule.title);
    card->setObjectName(name);
    card->addToHeader(makeButton({name + "Change", tr("Change interval"), Icon::Settings, change}, ButtonKind::Quiet));
    card->addToHeader(run);
    card->body().addWidget(parts.state);
    card->body().addWidget(parts.details);
    m_cards->addWidget(card);
    return parts;
}

void SchedulesPanel::display(const ScheduleStatus& schedule)
{
    if (!m_parts.contains(schedule.name))
        m_parts.insert(schedule.name, addCard(schedule));
    const Parts parts = m_parts.value(schedule.name);
    const bool hasRun = schedule.lastRun.isValid();
    if (schedule.isRunning)
        parts.state->setStatus(tr("Running now"), Tone::Info);
    else if (!schedule.problem.isEmpty())
        parts.state->setStatus(tr("The last run failed. It will be tried again."), Tone::Warning);
    else if (hasRun)
        parts.state->setStatus(tr("The last run went well"), Tone::Success);
    else
        parts.state->setStatus(tr("Waiting for its first run"), Tone::Info);
    parts.details->setDetails({{tr("Problem"), schedule.problem},
                               {tr("Every"), formatDuration(schedule.every)},
                               {tr("Last run"), hasRun ? formatDateTime(schedule.lastRun) : tr("Never")},
                               {tr("Next run"), formatDateTime(schedule.nextRun)}});
}

void SchedulesPanel::runNow(QPushButton* button, const QString& name)
{
    m_page.act(button, m_page.services().schedules.run(name), [this](const QList<ScheduleStatus>& ran) {
        for (const ScheduleStatus& schedule : ran) {
            if (schedule.problem.isEmpty())
                m_page.announce(tr("“%1” has run.").arg(schedule.title));
            else
                m_page.announce(tr("“%1” failed. %2").arg(schedule.title, schedule.problem), Tone::Warning);
        }
    });
}

} // namespace diwan
