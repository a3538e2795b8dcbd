// The few shapes that every widget of the console is drawn from.
#pragma once

#include "ui/widgets/theme.h"

#include <QRect>

class QPainter;
class QWidget;

namespace diwan {

/// A rounded panel with a one-pixel border inside `rect`.
void drawPanel(QPainter& painter, const QRect& rect, const QColor& fill, const QColor& border,
               int radius = space::radius);

/// A status pill that fills `rect`, which should be of pillSize().
void drawPill(QPainter& painter, const QRect& rect, const QString& text, Tone tone);
QSize pillSize(const QString& text);

/// Draws text against the right edge with every digit equally wide, so that amounts line up in a column. Qt offers a
/// font's own tabular figures only from 6.7.
void drawTabular(QPainter& painter, const QRect& rect, const QString& text);
int tabularWidth(const QFont& font, const QString& text);

/// Whether to draw a focus ring: only while the operator is moving about by keyboard.
bool showsFocus(const QWidget& widget);

} // namespace diwan
