#include "ui/widgets/painting.h"

#include <QPainter>
#include <QWidget>

namespace diwan {

namespace {

QFont pillFont()
{
    QFont font = Theme::font(TextRole::Caption);
    font.setWeight(QFont::Medium);
    return font;
}

/// Text in a script that joins or reorders its letters cannot be drawn a character at a time.
bool canDrawByCharacter(const QString& text)
{
    return std::ranges::all_of(text,
                               [](QChar c) { return c.unicode() < 0x250 || c.isSpace() || c == u'−' || c == u'’'; });
}

qreal cellWidth(const QFontMetricsF& metrics, QChar character)
{
    return metrics.horizontalAdvance(character.isDigit() ? QChar(u'0') : character);
}

qreal cellsWidth(const QFontMetricsF& metrics, const QString& text)
{
    qreal width = 0;
    for (const QChar character : text)
        width += cellWidth(metrics, character);
    return width;
}

} // namespace

void drawPanel(QPainter& painter, const QRect& rect, const QColor& fill, const QColor& border, int radius)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(border);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void drawPill(QPainter& painter, const QRect& rect, const QString& text, Tone tone)
{
    const Theme& theme = Theme::current();
    drawPanel(painter, rect, theme.wash(tone), blend(theme.wash(tone), theme.ink(tone), 14), rect.height() / 2);
    painter.save();
    painter.setFont(pillFont());
    painter.setPen(theme.ink(tone));
    painter.drawText(rect, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, rect.width() - space::small));
    painter.restore();
}

QSize pillSize(const QString& text)
{
    const QFontMetrics metrics(pillFont());
    return {metrics.horizontalAdvance(text) + space::medium + 2, metrics.height() + space::tight + 1};
}

void drawTabular(QPainter& painter, const QRect& rect, const QString& text)
{
    // A cut amount must never pass for a smaller one.
    if (!canDrawByCharacter(text) || tabularWidth(painter.font(), text) > rect.width()) {
        painter.drawText(rect, Qt::AlignRight | Qt::AlignAbsolute | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, rect.width()));
        return;
    }
    const QFontMetricsF metrics(painter.font());
    const qreal baseline = qRound(rect.top() + ((rect.height() - metrics.height()) / 2) + metrics.ascent());
    qreal x = rect.right() + 1 - cellsWidth(metrics, text);
    for (const QChar character : text) {
        const qreal width = cellWidth(metrics, character);

        painter.drawText(QPointF(x + ((width - metrics.horizontalAdvance(character)) / 2), baseline), character);
        x += width;
    }
}

int tabularWidth(const QFont& font, const QString& text)
{
    const QFontMetricsF metrics(font);
    return qCeil(canDrawByCharacter(text) ? cellsWidth(metrics, text) : metrics.horizontalAdvance(text));
}

bool showsFocus(const QWidget& widget)
{
    return widget.hasFocus() && widget.window()->testAttribute(Qt::WA_KeyboardFocusChange);
}

} // namespace diwan
