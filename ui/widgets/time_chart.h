// Lines over time, live or historical. It belongs on a Card, and does no drawing while it is hidden.
#pragma once

#include "ui/widgets/chart_base.h"
#include "ui/widgets/chart_cursor.h"

#include <QDateTime>

#include <memory>
#include <optional>

class QAreaSeries;
class QLineSeries;

namespace diwan {

struct TimeChartOptions {
    enum class Axis { TimeOfDay, Dates };
    enum class Shape { Steps, Lines }; ///< A step's value holds for the time that leads up to its point.
    enum class Baseline { Zero, Lowest };

    QList<ChartSeries> series; ///< Two or more get a legend.
    Axis axis = Axis::TimeOfDay;
    Shape shape = Shape::Steps;
    Baseline baseline = Baseline::Zero;
    ValueText axisText; ///< By default a compact count.
    ValueText hoverText; ///< By default a count.
    QString emptyText;
    std::shared_ptr<ChartCursor> cursor; ///< If it is shared with other charts. The legend then gives the values at it.
};

/// What is known of a chart's range, besides its points.
struct TimeNotes {
    QList<std::pair<qint64, qint64>> gaps; ///< From and to. No line is shown across one.
    QString gapText;
    QList<std::pair<qint64, Tone>> moments; ///< Each gets a thin line.
    bool showsDay = false; ///< A time of day alone would not say which is meant.
};

class TimeChart final : public ChartBase {
    Q_DECLARE_TR_FUNCTIONS(diwan::TimeChart)

public:
    static constexpr int mostPoints = 150;

    TimeChart(const QString& name, const QString& accessibleName, TimeChartOptions options, QWidget* parent = nullptr);

    /// A list for each series, the oldest point first. More than mostPoints across the range are thinned, keeping
    /// peaks.
    void setPoints(QList<QList<ChartPoint>> points, const QDateTime& from, const QDateTime& to);

    /// These take effect at the next setPoints(). A limit is drawn once the values come near it.
    void setLimit(std::optional<qint64> limit, const QString& text = {});
    void setLegendValues(const QStringList& values);
    void setNotes(TimeNotes notes) { m_notes = std::move(notes); }

    [[nodiscard]] const QList<ChartPoint>& points(qsizetype series) const { return m_points.at(series); }
    [[nodiscard]] QStringList hoveredValues() const;
    [[nodiscard]] QStringList valuesAtCursor() const;
    [[nodiscard]] const TimeNotes& notes() const { return m_notes; }

protected:
    [[nodiscard]] Numbers numbers() const override;
    void redraw() override;

private:
    struct Line {
        QLineSeries* line; ///< Null if the series is dashed or dotted.
        QAreaSeries* area; ///< Null unless the series is filled.
    };

    void drawLine(qsizetype index);
    [[nodiscard]] ValueScale scale(bool ofOwnAxis, int mostSteps) const;

    TimeChartOptions m_options;
    QList<QList<ChartPoint>> m_points;
    qint64 m_fromMs = 0;
    qint64 m_toMs = 1;
    std::optional<qint64> m_limit;
    QString m_limitText;
    QStringList m_legendValues;
    TimeNotes m_notes;
    QList<Line> m_lines;
};

} // namespace diwan
