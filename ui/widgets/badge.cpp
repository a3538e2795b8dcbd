#include "ui/widgets/badge.h"

#include "ui/widgets/painting.h"

#include <QPainter>

namespace diwan {

Badge::Badge(const QString& text, Tone tone, QWidget* parent)
    : QLabel(parent)
    , m_tone(tone)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setText(text);
}

void Badge::setStatus(const QString& text, Tone tone)
{
    setText(text);
    if (std::exchange(m_tone, tone) != tone)
        update();
}

QSize Badge::sizeHint() const
{
    return pillSize(text());
}

void Badge::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    if (!text().isEmpty())
        drawPill(painter, rect(), text(), m_tone);
}

} // namespace diwan
