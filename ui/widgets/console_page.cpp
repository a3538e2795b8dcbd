#include "ui/widgets/console_page.h"

#include <QShowEvent>

namespace diwan {

ConsolePage::ConsolePage(const QString& name, const QString& title, const QString& subtitle, QWidget* parent)
    : QWidget(parent)
    , m_title(new Label(title, TextRole::Title))
    , m_subtitle(new Label(subtitle, TextRole::Muted))
{
    nameControl(this, name, title);
    m_subtitle->setObjectName("subtitle");

    QHBoxLayout* header = makeRow({}, space::medium);
    header->addLayout(makeColumn({m_title, m_subtitle}, 2), 1);
    header->addLayout(m_actions);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(space::large, space::medium, space::large, space::medium);
    layout->setSpacing(space::medium);
    layout->addLayout(header);
    layout->addWidget(m_banner);
    layout->addLayout(m_body, 1);

    m_rest.setSingleShot(true);
    m_rest.setInterval(std::chrono::milliseconds(500));
    connect(&m_rest, &QTimer::timeout, this, &ConsolePage::refreshIfStale);
}

void ConsolePage::markStale()
{
    m_isStale = true;
    if (!m_rest.isActive())
        refreshIfStale();
}

void ConsolePage::refreshIfStale()
{
    if (!m_isStale || !isVisible() || window()->isMinimized())
        return;
    m_isStale = false;
    m_rest.start();
    refresh();
}

void ConsolePage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_isStale = false;
    refresh();
}

QString ConsolePage::title() const
{
    return m_title->text();
}

void ConsolePage::setSubtitle(const QString& subtitle)
{
    m_subtitle->setText(subtitle);
}

QPushButton* ConsolePage::addButton(const Action& action, ButtonKind kind)
{
    QPushButton* button = makeButton(action, kind);
    addControl(button);
    return button;
}

void ConsolePage::addControl(QWidget* control)
{
    m_actions->addWidget(control, 0, Qt::AlignVCenter);
}

Caller::OnError ConsolePage::errorToBanner() const
{
    return [banner = m_banner](const Error& error) { banner->showError(error); };
}

} // namespace diwan
