#include "ui/drills/drill_bar.h"

#include "services/drills/drill_words.h"
#include "services/drills/drills.h"
#include "ui/drills/drill_tone.h"

#include <QEvent>

namespace diwan {

DrillBar::DrillBar(DeskPage& page)
    : m_desk(page.desk())
    , m_onChanged(m_desk.caller.watch<DrillChanged>(m_desk.services.events, this, [this] { refresh(); }))
{
    setObjectName("drillBar");
    m_banner->setObjectName("drillBanner");
    m_banner->installEventFilter(this);
    setLayout(makeColumn({m_banner}));
    hide();
}

// Once dismissed, it must leave no gap in the page.
bool DrillBar::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::HideToParent)
        hide();
    return false;
}

void DrillBar::refresh()
{
    const std::optional<DrillStatus> status = m_desk.drills->latest();
    if (!status)
        return;
    // Two lines in every stage, so that the charts below keep their room and their place. An alert's words fill both.
    QString heading = headingOf(*status);
    const bool quotesAlert = status->stage == DrillStage::Alerting && !status->isStopping;
    if (!status->hasEnded() && !quotesAlert)
        heading = tr("%1 Watch: %2").arg(heading, briefOf(status->kind).whatToWatch);
    m_banner->setDismissible(status->hasEnded());
    m_banner->showMessage(toneOf(status->stage), heading + (quotesAlert ? u' ' : u'\n') + progressOf(*status),
                          actionFor(*status));
    show();
}

QString DrillBar::headingOf(const DrillStatus& status)
{
    const QString title = briefOf(status.kind).title;
    switch (status.stage) {
    case DrillStage::Passed:
        return tr("The drill “%1” passed.").arg(title);
    case DrillStage::Failed:
        return tr("The drill “%1” failed.").arg(title);
    case DrillStage::Stopped:
        return tr("The drill “%1” ended early.").arg(title);
    default:
        return tr("%1, step %2 of %3.")
            .arg(title)
            .arg(static_cast<int>(status.stage) + 1)
            .arg(static_cast<int>(DrillStage::Passed));
    }
}

Action DrillBar::actionFor(const DrillStatus& status)
{
    if (status.hasEnded() && status.alert) {
        return {"drillAlert", tr("Show the alert"), Icon::None,
                [this, key = status.alert->key] { m_desk.go("executors", {{"tab", "alerts"}, {"alert", key}}); }};
    }
    if (status.isStopping || status.stage >= DrillStage::Checking)
        return {};
    return {"drillStop", tr("Stop"), Icon::None, [this] {
                m_desk.drills->stop();
                refresh();
            }};
}

} // namespace diwan
