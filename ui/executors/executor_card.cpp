#include "ui/executors/executor_card.h"

#include "models/formats/formats.h"
#include "ui/executors/executor_words.h"

namespace diwan {

void layOutGlanceCard(QWidget& card, QLayout* heading, const QString& purpose, QWidget* chart, QLayout* footer)
{
    QVBoxLayout* column = makeColumn({}, 0);
    column->addLayout(heading);
    column->addWidget(new Label(purpose, TextRole::Caption));
    column->addSpacing(space::tight);
    column->addWidget(chart, 1);
    column->addLayout(footer);
    column->setContentsMargins(space::medium, space::small, space::medium, space::small);
    card.setLayout(column);
    card.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

ExecutorCard::ExecutorCard(size_t index, const ExecutorOptions& executor, const std::shared_ptr<ChartCursor>& cursor)
    : m_index(index)
    , m_chart(ExecutorTrend::makeChart(
          executor.name, tr("Pool size, active and queued of %1").arg(executor.name),
          {ExecutorTrend::poolSizeSeries(), ExecutorTrend::activeSeries(), ExecutorTrend::queuedSeries(true)}, cursor))
{
    const QString title = ExecutorWords::title(executor);
    nameControl(this, executor.name + "Card", title);
    m_state->setObjectName(executor.name + "State");
    layOutGlanceCard(
        *this,
        makeRow({new Label(title, TextRole::Heading), new Label(executor.name, TextRole::Caption), nullptr, m_state}),
        ExecutorWords::purpose(executor), m_chart, makeRow({m_limits, nullptr, m_waiting}, space::tight));
}

void ExecutorCard::showStatus(const ExecutorStatus& status, bool isLive)
{
    const ExecutorSample& now = status.sample;
    const qint64 waiting = isLive ? now.suspended.value : 0;
    m_state->setStatus(isLive ? healthText(status.health) : QString(), ExecutorWords::tone(status.health));
    m_limits->setText(ExecutorWords::limits(status.options));
    m_waiting->setText(waiting > 0 ? tr("%1 waiting").arg(formatCompact(waiting)) : QString());
    setAccessibleDescription(tr("%1. Pool size %2, active %3, queued %4.")
                                 .arg(healthText(status.health), formatCount(now.poolSize.value),
                                      formatCount(now.active.value), formatCount(now.queued.value)));
}

void ExecutorCard::showTrend(const ExecutorStatus& status, const ExecutorTrend& trend)
{
    const ExecutorSample& now = status.sample;
    const QStringList present{formatCount(now.poolSize.value), formatCount(now.active.value),
                              formatCompact(now.queued.value)};
    m_chart->setLegendValues(trend.isLive() ? present : QStringList());
    trend.plot(*m_chart,
               {ExecutorTrend::of(m_index, &ExecutorLoad::poolSize), ExecutorTrend::of(m_index, &ExecutorLoad::active),
                ExecutorTrend::of(m_index, &ExecutorLoad::queued)});
}

} // namespace diwan
