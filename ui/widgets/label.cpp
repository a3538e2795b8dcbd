#include "ui/widgets/label.h"

#include <QHelpEvent>
#include <QPainter>
#include <QStyle>
#include <QToolTip>

namespace diwan {

Label::Label(const QString& text, TextRole role, QWidget* parent)
    : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    setFont(Theme::font(role));
    if (role == TextRole::Muted || role == TextRole::Caption)
        setForegroundRole(QPalette::PlaceholderText);
}

void Label::setTone(Tone tone)
{
    m_tone = tone;
    update();
}

Label* Label::wrapped()
{
    setWordWrap(true);
    return this;
}

Label* Label::selectable()
{
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    return wrapped();
}

QSize Label::minimumSizeHint() const
{
    const QSize size = QLabel::minimumSizeHint();
    return {std::min(size.width(), 2 * space::control), size.height()};
}

bool Label::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && toolTip().isEmpty() && !wordWrap() && sizeHint().width() > width()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

void Label::paintEvent(QPaintEvent* event)
{
    if (textInteractionFlags().testFlag(Qt::TextSelectableByMouse)) {
        // QLabel would take the side from the text's own direction, and so set an amount away from its Arabic caption.
        if (!alignment().testFlag(Qt::AlignAbsolute))
            setAlignment(QStyle::visualAlignment(layoutDirection(), alignment()) | Qt::AlignAbsolute);
        QLabel::paintEvent(event);
        return;
    }
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LayoutDirectionAuto);
    painter.setPen(m_tone == Tone::Neutral ? palette().color(foregroundRole()) : Theme::current().ink(m_tone));
    const auto flags = static_cast<int>(QStyle::visualAlignment(layoutDirection(), alignment()));
    const QRect room = contentsRect();
    if (wordWrap())
        painter.drawText(room, flags | Qt::TextWordWrap, text());
    else if (sizeHint().width() <= width())
        painter.drawText(room, flags, text());
    else
        painter.drawText(room, flags, fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
}

IconView::IconView(Icon icon, int side, QWidget* parent)
    : QWidget(parent)
    , m_icon(icon)
{
    setFixedSize(side, side);
}

void IconView::setIcon(Icon icon, Tone tone)
{
    m_icon = icon;
    m_tone = tone;
    update();
}

void IconView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    drawIcon(painter, rect(), m_icon, Theme::current().ink(m_tone));
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? QString() : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace diwan
