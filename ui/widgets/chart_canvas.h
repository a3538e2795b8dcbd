// The Qt Charts view inside TimeChart and BarChart. Qt Charts draws the series; the grid, labels, legend and hover card
// are drawn here, since its own layout turns labels into "..." in a small card and cannot put ticks on round times.
#pragma once

#include "ui/widgets/chart_cursor.h"
#include "ui/widgets/chart_series.h"

#include <QChartView>
#include <QValueAxis>

#include <memory>
#include <optional>

namespace diwan {

class ChartCanvas final : public QChartView {
public:
    struct Mark {
        qreal x = 0;
        QString text;
    };

    /// Everything around the series.
    struct Frame {
        qreal left = 0;
        qreal right = 1;
        QList<Mark> marks;
        ValueScale scale;
        qint64 ownAxisStep = 1; ///< Between two lines of the grid, for a series with its own axis.
        ValueText valueText;
        QStringList legendValues;
        std::optional<qint64> limit;
        QString limitText;
        QString emptyText; ///< Shown in the middle, if any.
        QList<std::pair<qint64, qint64>> gaps; ///< From and to.
        QString gapText;
        QList<std::pair<qint64, Tone>> moments;
    };

    struct Reading {
        qreal x = 0;
        QString title;
        QStringList values; ///< One for each series.
    };

    enum class Swatch { Line, Bar };

    /// `redraw` is called when the size or the theme has changed, and `readingAt` while the pointer is over the plot.
    ChartCanvas(QList<ChartSeries> series, Swatch swatch, std::function<void()> redraw,
                std::function<std::optional<Reading>(qreal x)> readingAt);

    void addSeries(QAbstractSeries* series, bool hasOwnAxis = false);
    void setFrame(Frame frame);
    /// For a dashed or dotted series, in place of addSeries(). Qt Charts strokes such a line as one path, which takes
    /// many times as long as its segments do one by one.
    void setBrokenLine(qsizetype series, const QList<QPointF>& corners);
    void shareCursor(std::shared_ptr<ChartCursor> cursor);

    [[nodiscard]] const QList<ChartSeries>& series() const { return m_series; }
    [[nodiscard]] int mostValueSteps() const;
    [[nodiscard]] int mostMarks(const QString& sample) const;
    [[nodiscard]] std::optional<Reading> hovered() const;
    [[nodiscard]] std::optional<Reading> atCursor() const;

    static QPen penOf(const ChartSeries& series);
    static QBrush tintOf(const ChartSeries& series);
    static QBrush barBrushOf(const ChartSeries& series);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] qreal xOf(qreal value) const;
    [[nodiscard]] qreal yOf(qint64 value) const;
    [[nodiscard]] const ChartSeries* seriesWithOwnAxis() const;
    [[nodiscard]] qint64 onOwnAxis(qint64 gridValue) const;
    [[nodiscard]] bool showsLegend() const { return m_series.size() > 1 || m_cursor; }
    [[nodiscard]] QRectF boxOfGap(std::pair<qint64, qint64> gap) const;
    [[nodiscard]] std::optional<Reading> readingOutsideGaps(qreal x) const;
    void pointAt(std::optional<QPointF> pointer);
    void drawBrokenLines(QPainter& painter) const;
    void drawGaps(QPainter& painter) const;
    void drawCursorTime(QPainter& painter, const Reading& reading) const;
    void drawLimit(QPainter& painter) const;
    void drawSwatch(QPainter& painter, const QPointF& at, const ChartSeries& series) const;
    void drawLegend(QPainter& painter) const;
    void drawReading(QPainter& painter, const Reading& reading) const;

    QList<ChartSeries> m_series;
    Swatch m_swatch;
    std::function<void()> m_redraw;
    std::function<std::optional<Reading>(qreal)> m_readingAt;
    QValueAxis* m_across = new QValueAxis;
    QValueAxis* m_up = new QValueAxis;
    QValueAxis* m_ownAxis = new QValueAxis;
    Frame m_frame;
    QMap<qsizetype, QList<QPointF>> m_brokenLines;
    QRectF m_plot;
    std::optional<QPointF> m_pointer;
    std::shared_ptr<ChartCursor> m_cursor;
};

} // namespace diwan
