#include "ui/widgets/card.h"

#include "ui/widgets/painting.h"

#include <QKeyEvent>
#include <QPainter>

namespace diwan {

Card::Card(const QString& title, QWidget* parent)
    : QWidget(parent)
{
    m_header->addWidget(m_title, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(space::medium, space::small + space::tight, space::medium, space::small + space::tight);
    layout->setSpacing(space::small);
    layout->addLayout(m_header);
    layout->addLayout(m_body, 1);
    setTitle(title);
}

void Card::setTitle(const QString& title)
{
    m_title->setText(title);
    m_title->setHidden(title.isEmpty());
    setAccessibleName(title);
}

void Card::addToHeader(QWidget* widget)
{
    m_header->addWidget(widget);
}

void Card::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    drawPanel(painter, rect(), Theme::current().surface, Theme::current().border, space::small);
}

ClickableCard::ClickableCard(QWidget* parent)
    : QAbstractButton(parent)
{
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
}

void ClickableCard::onClicked(std::function<void()> run)
{
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    connect(this, &QAbstractButton::clicked, this, std::move(run));
}

void ClickableCard::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::current();
    const bool isLit = showsFocus(*this) || (testAttribute(Qt::WA_Hover) && underMouse());
    QPainter painter(this);
    drawPanel(painter, rect(), theme.surface, isLit ? theme.accent : theme.border, space::small);
    if (showsFocus(*this))
        drawPanel(painter, rect().adjusted(1, 1, -1, -1), Qt::transparent, theme.accent, space::small - 1);
}

void ClickableCard::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace diwan
