#include "ui/alerts/alert_steps.h"

#include "models/formats/formats.h"
#include "services/notices/notice_service.h"
#include "services/settings/settings_table.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QUrl>

namespace diwan {

void AlertSteps::resendMessages(DeskPage& page, QPushButton* button)
{
    page.act(button, page.services().notices.retry(), [&page](const RetryReport& done) {
        page.announce(tr("Messages sent: %1 of %2.").arg(formatCount(done.sent), formatCount(done.tried)),
                      done.sent == done.tried ? Tone::Success : Tone::Warning);
    });
}

AlertSteps::AlertSteps(DeskPage& page)
    : m_page(page)
    , m_step(makeButton({"alertStep", {}, Icon::None, [this] { nextStep().run(); }}, ButtonKind::Primary))
    , m_dump(makeButton({"alertDump", tr("Open the dump"), Icon::Threads,
                         [this] { m_page.desk().go("threads", {{"dump", m_alert.dump}}); }}))
{
    m_dump->setToolTip(plainToolTip(tr("What every worker was doing when the alert was raised")));
    QPushButton* charts = makeButton({"alertCharts", tr("Charts then"), Icon::Executors, [this] { showCharts(); }});
    charts->setToolTip(plainToolTip(tr("The executors' charts at the time when it began")));
    setLayout(makeRow({m_step, m_dump, charts, nullptr}));
}

void AlertSteps::setAlert(const Alert& alert)
{
    m_alert = alert;
    const QString step = alert.isActive() ? nextStep().text : QString();
    m_step->setText(step);
    m_step->setAccessibleName(step);
    m_step->setHidden(step.isEmpty());
    m_dump->setHidden(alert.dump.isEmpty());
}

Action AlertSteps::nextStep() const
{
    const auto link = [&desk = m_page.desk()](const QString& text, const QString& page, const Focus& focus) {
        return Action{.text = text, .run = [&desk, page, focus] { desk.go(page, focus); }};
    };
    switch (m_alert.kind) {
    case AlertKind::QueueNearBound:
    case AlertKind::Rejections:
        return link(tr("Change limits"), "settings", {{"group-of", executorKeyPrefix(m_alert.subject)}});
    case AlertKind::SlowService:
    case AlertKind::OpenBreaker:
        return link(tr("Show services"), "executors", {{"tab", "services"}});
    case AlertKind::FailedNotices:
        return {.text = tr("Resend now"), .run = [this] { resendMessages(m_page, m_step); }};
    case AlertKind::StalePrice:
        return link(tr("Set price"), "zakat", {{"set-price", m_alert.currency}});
    case AlertKind::LowDisk:
    case AlertKind::NotRecording:
        return {.text = tr("Open the folder"), .run = [this] {
                    QDesktopServices::openUrl(
                        QUrl::fromLocalFile(QFileInfo(m_page.services().bookPath).absolutePath()));
                }};
    case AlertKind::BlockedThread:
    case AlertKind::StalledPool:
    case AlertKind::StalledWindow:
        break;
    }
    return m_alert.dump.isEmpty() ? link(tr("Show threads"), "threads", {}) : Action();
}

void AlertSteps::showCharts() const
{
    Focus focus{{"at", m_alert.since.toUTC().toString(Qt::ISODate)}};
    if (m_alert.isAboutExecutor())
        focus.insert("executor", m_alert.subject);
    m_page.desk().go("executors", focus);
}

} // namespace diwan
