#include "ui/executors/trend_card.h"

namespace diwan {

TrendCard::TrendCard(const Spec& spec, const std::shared_ptr<ChartCursor>& cursor)
    : Card(spec.title)
    , m_chart(ExecutorTrend::makeChart(spec.name, spec.title, spec.series, cursor, spec.valueText))
{
    m_figure->setObjectName(spec.name + "Figure");
    setToolTip(plainToolTip(spec.meaning));
    m_chart->setAccessibleDescription(spec.meaning);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addToHeader(m_figure);
    body().addWidget(m_chart);
}

void TrendCard::display(const ExecutorTrend& trend, const QList<ExecutorTrend::Figure>& lines, const QString& figure)
{
    m_figure->setText(trend.range().stretches.empty() ? QString() : figure);
    trend.plot(*m_chart, lines);
}

} // namespace diwan
