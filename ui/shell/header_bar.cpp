#include "ui/shell/header_bar.h"

#include "models/calendar/hijri_calendar.h"
#include "models/formats/formats.h"
#include "services/access/access_control.h"
#include "services/calendar/calendar_service.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/runtime/runtime.h"
#include "services/storage/book.h"
#include "ui/executors/health_light.h"
#include "ui/executors/link_sign.h"
#include "ui/operators/password_forms.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

#include <QMenu>
#include <QPainter>

namespace diwan {

HeaderBar::HeaderBar(OpenBook& book, const Desk& desk, const std::function<void()>& lock)
    : m_pulse(desk.services.alerts.watchWindow(desk.monitor.postTo(this)))
{
    const Services& services = book.services();
    auto* name = new Label(services.book.name, TextRole::Heading);
    name->setObjectName("bookName");
    name->setMaximumWidth(9 * space::control);
    auto* demo = new Badge(tr("Demo"), Tone::Info);
    demo->setObjectName("demoBadge");
    demo->setToolTip(tr("A sandbox: its gateway, mail, SMS and prices are simulated, and no real money moves."));
    auto* dates = new Label({}, TextRole::Muted);
    dates->setObjectName("today");
    dates->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    QPushButton* traffic = makeButton({"traffic", tr("Pause traffic"), Icon::Pause, [] {}}, ButtonKind::Quiet);
    traffic->setToolTip(tr("The demo's made-up donors, assessments and contracts"));

    auto* light = new HealthLight(services.sampler, services.alerts, [&desk](const QString& alert) {
        desk.go("executors",
                alert.isEmpty() ? Focus{{"tab", "executors"}} : Focus{{"tab", "alerts"}, {"alert", alert}});
    });

    QHBoxLayout* row =
        makeRow({name, demo, new LinkSign(desk), traffic, nullptr, dates, makeOperatorButton(desk, lock), light},
                space::medium);
    row->setAlignment(demo, Qt::AlignVCenter);
    row->setContentsMargins(space::large, 0, space::medium, 0);
    setLayout(row);
    setFixedHeight(7 * space::small);
    demo->setVisible(services.book.isSandbox);
    traffic->setVisible(book.hasTraffic());

    const auto update = [&book, dates, traffic] {
        const QDate today = book.services().runtime.clock.today();
        dates->setText(
            tr("%1 · %2").arg(formatDate(today), book.services().calendar.current().dateOf(today).toLongString()));
        traffic->setText(book.isTrafficOn() ? tr("Pause traffic") : tr("Resume traffic"));
        traffic->setAccessibleName(traffic->text());
        traffic->setIcon(themedIcon(book.isTrafficOn() ? Icon::Pause : Icon::Play));
    };
    connect(traffic, &QPushButton::clicked, this, [&book, update] {
        book.setTraffic(!book.isTrafficOn());
        update();
    });
    new Ticker(*this, std::chrono::seconds(1), update);
}

QPushButton* HeaderBar::makeOperatorButton(const Desk& desk, const std::function<void()>& lock)
{
    auto* menu = new QMenu(this);
    menu->setObjectName("operatorActions");
    const PasswordForms::Seat seat{desk.services, desk.caller, this};
    const auto lockWithPassword = [seat, lock] {
        seat.services.access.needsPassword() ? lock() : PasswordForms::change(seat, lock);
    };
    QAction* lockNow = addMenuAction(*menu, {"lock", tr("Lock, or switch operator"), Icon::Lock, lockWithPassword});
    lockNow->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_L));
    QWidget::addAction(lockNow);
    QAction* password =
        addMenuAction(*menu, {"ownPassword", {}, Icon::None, [seat] { PasswordForms::change(seat, [] {}); }});
    addMenuAction(
        *menu, {"openOperators", tr("Operators"), Icon::Person, [&desk] { desk.go("settings", {{"operators", {}}}); }});

    QPushButton* button = makeButton({"operatorMenu", tr("Operator"), Icon::Person, [] {}}, ButtonKind::Quiet);
    popUpFrom(*button, *menu);
    new Ticker(*this, std::chrono::seconds(1), [&desk, button, password] {
        const AccessControl& access = desk.services.access;
        const QString role = titleOf(findOperator(access.operators(), desk.operatorName).value_or(Operator()).role);
        const QString name = button->fontMetrics().elidedText(desk.operatorName, Qt::ElideRight, 4 * space::control);
        button->setText(QString(access.needsPassword() ? tr("%1 · %2").arg(name, role) : name).replace(u'&', "&&"));
        password->setText(access.needsPassword() ? tr("Change password…") : tr("Set a password…"));
    });
    return button;
}

void HeaderBar::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().surface);
    painter.fillRect(0, height() - 1, width(), 1, Theme::current().border);
}

} // namespace diwan
