// One titled chart of an executor or of the process, with a figure that sums it up.
#pragma once

#include "ui/executors/executor_trend.h"
#include "ui/widgets/card.h"

namespace diwan {

class TrendCard final : public Card {
public:
    struct Spec {
        QString name; ///< The chart is NAME + "Chart", and the figure NAME + "Figure".
        QString title;
        QString meaning; ///< Its tool tip.
        QList<ChartSeries> series;
        ValueText valueText;
    };

    TrendCard(const Spec& spec, const std::shared_ptr<ChartCursor>& cursor);

    void display(const ExecutorTrend& trend, const QList<ExecutorTrend::Figure>& lines, const QString& figure);
    [[nodiscard]] TimeChart& chart() const { return *m_chart; }

private:
    Label* m_figure = new Label({}, TextRole::Muted);
    TimeChart* m_chart;
};

} // namespace diwan
