#include "ui/executors/executor_detail.h"

#include "ui/executors/executor_words.h"
#include "ui/widgets/formats.h"

namespace diwan {

ExecutorDetail::ExecutorDetail(std::function<void()> goBack, std::function<void(QPushButton*)> changeLimits)
    : m_threads(makePanel("threads", tr("Threads"), {ExecutorTrend::poolSizeSeries(), ExecutorTrend::activeSeries()}))
    , m_queue(makePanel("queue", tr("Queued for a thread"), {ExecutorTrend::queuedSeries(false)}))
    , m_waiting(
          makePanel("waiting", tr("Waiting for an answer"), {{tr("Waiting"), SeriesColor::Grey, SeriesStyle::Filled}}))
    , m_finished(
          makePanel("finished", tr("Finished a second"), {{tr("Finished"), SeriesColor::Grey, SeriesStyle::Filled}}))
    , m_overflow(makePanel("overflow", tr("Overflow a second"),
                           {{tr("Refused"), SeriesColor::Red, SeriesStyle::Filled},
                            {tr("Done by the sender"), SeriesColor::Grey, SeriesStyle::Dashed}}))
{
    setObjectName("executorDetail");
    m_title->setObjectName("executorTitle");
    m_about->wrapped()->setObjectName("executorAbout");
    QPushButton* back = makeButton({"allExecutors", tr("All executors"), Icon::Back, std::move(goBack)});
    back->setShortcut(Qt::Key_Escape);
    setFocusProxy(back);

    QVBoxLayout* words = makeColumn({m_about}, 0);
    words->insertLayout(0, makeRow({m_title, m_state, nullptr}));
    QHBoxLayout* header = makeRow({back}, space::medium);
    header->addLayout(words, 1);
    QPushButton* change = makeButton({"changeLimits", tr("Change limits…"), Icon::Settings});
    connect(change, &QPushButton::clicked, this, std::bind_front(std::move(changeLimits), change));
    header->addWidget(change);

    QVBoxLayout* column = makeColumn({}, space::medium);
    column->addLayout(header);
    column->addLayout(makeRow({m_threads.card, m_queue.card}, space::medium), 5);
    column->addLayout(makeRow({m_waiting.card, m_finished.card, m_overflow.card}, space::medium), 4);
    setLayout(column);
}

ExecutorDetail::Panel ExecutorDetail::makePanel(const QString& name, const QString& title, QList<ChartSeries> series)
{
    const Panel panel{
        new Card(title), new Label({}, TextRole::Muted),
        new TimeChart(name + "Chart", title, {.series = std::move(series), .shape = TimeChartOptions::Shape::Lines})};
    panel.figure->setObjectName(name + "Figure");
    panel.card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    panel.card->addToHeader(panel.figure);
    panel.card->body().addWidget(panel.chart);
    return panel;
}

void ExecutorDetail::display(const ExecutorStatus& status, const ExecutorTrend& trend)
{
    const ExecutorOptions& options = status.options;
    const ExecutorSample& now = status.sample;
    m_title->setText(tr("%1 (%2)").arg(ExecutorWords::title(options), options.name));
    m_state->setStatus(healthText(status.health), ExecutorWords::tone(status.health));
    m_about->setText(
        tr("%1. %2. %3")
            .arg(ExecutorWords::purpose(options), ExecutorWords::limits(options), ExecutorWords::whenFull(options)));

    m_threads.figure->setText(
        tr("%1 of %2 active").arg(formatCount(now.active.value), formatCount(now.poolSize.value)));
    m_threads.chart->setLimit(options.threads.max, tr("Limit"));
    trend.plot(*m_threads.chart, {trend.peaks(&ExecutorSample::poolSize), trend.peaks(&ExecutorSample::active)});

    m_queue.figure->setText(tr("%1 now").arg(formatCount(now.queued.value)));
    m_queue.chart->setLimit(options.queueCapacity, tr("Limit"));
    trend.plot(*m_queue.chart, {trend.peaks(&ExecutorSample::queued)});

    m_waiting.figure->setText(tr("%1 now").arg(formatCount(now.suspended.value)));
    m_waiting.chart->setLimit(options.maxInFlight, tr("Limit"));
    trend.plot(*m_waiting.chart, {trend.peaks(&ExecutorSample::suspended)});

    m_finished.figure->setText(tr("%1 now").arg(formatCount(status.completedPerSecond)));
    trend.plot(*m_finished.chart, {trend.pace(&ExecutorSample::completed)});

    m_overflow.figure->setText(tr("%1 refused in all").arg(formatCompact(now.rejected)));
    trend.plot(*m_overflow.chart, {trend.pace(&ExecutorSample::rejected), trend.pace(&ExecutorSample::callerRuns)});
}

} // namespace diwan
