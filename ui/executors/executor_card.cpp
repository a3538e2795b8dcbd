#include "ui/executors/executor_card.h"

#include "ui/executors/executor_words.h"
#include "ui/widgets/formats.h"

namespace diwan {

ExecutorCard::ExecutorCard(const ExecutorOptions& executor, QWidget* parent)
    : ClickableCard(parent)
    , m_chart(new TimeChart(executor.name + "Chart", tr("Pool size, active and queued of %1").arg(executor.name),
                            {.series = {ExecutorTrend::poolSizeSeries(), ExecutorTrend::activeSeries(),
                                        ExecutorTrend::queuedSeries(true)},
                             .shape = TimeChartOptions::Shape::Lines}))
{
    const QString title = ExecutorWords::title(executor);
    nameControl(this, executor.name + "Card", title);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_state->setObjectName(executor.name + "State");

    QVBoxLayout* column = makeColumn({}, 2);
    column->addLayout(
        makeRow({new Label(title, TextRole::Heading), new Label(executor.name, TextRole::Caption), nullptr, m_state}));
    column->addWidget(new Label(ExecutorWords::purpose(executor), TextRole::Caption));
    column->addSpacing(space::small);
    column->addWidget(m_chart, 1);
    column->addSpacing(2);
    column->addLayout(makeRow({m_limits, nullptr, m_waiting}, space::tight));
    column->setContentsMargins(space::medium, space::small + space::tight, space::medium, space::small + 2);
    setLayout(column);
}

void ExecutorCard::display(const ExecutorStatus& status, const ExecutorTrend& trend)
{
    const ExecutorSample& now = status.sample;
    m_state->setStatus(healthText(status.health), ExecutorWords::tone(status.health));
    m_limits->setText(ExecutorWords::limits(status.options));
    m_waiting->setText(now.suspended.value > 0 ? tr("%1 waiting").arg(formatCompact(now.suspended.value)) : QString());
    m_chart->setLegendValues(
        {formatCount(now.poolSize.value), formatCount(now.active.value), formatCompact(now.queued.value)});
    trend.plot(*m_chart, {trend.peaks(&ExecutorSample::poolSize), trend.peaks(&ExecutorSample::active),
                          trend.peaks(&ExecutorSample::queued)});
    setAccessibleDescription(tr("%1. Pool size %2, active %3, queued %4.")
                                 .arg(healthText(status.health), formatCount(now.poolSize.value),
                                      formatCount(now.active.value), formatCount(now.queued.value)));
}

} // namespace diwan
