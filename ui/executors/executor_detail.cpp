#include "ui/executors/executor_detail.h"

#include "models/formats/formats.h"
#include "ui/executors/executor_words.h"

namespace diwan {

QPushButton* makeAllExecutorsButton(std::function<void()> goBack)
{
    QPushButton* back =
        makeButton({"allExecutors", ExecutorDetail::tr("All executors"), Icon::Back, std::move(goBack)});
    back->setShortcut(Qt::Key_Escape);
    return back;
}

ExecutorDetail::ExecutorDetail(const std::shared_ptr<ChartCursor>& cursor, std::function<void()> goBack,
                               std::function<void(QPushButton*)> changeLimits)
{
    setObjectName("executorDetail");
    m_title->setObjectName("executorTitle");
    m_about->wrapped()->setObjectName("executorAbout");
    QPushButton* back = makeAllExecutorsButton(std::move(goBack));
    setFocusProxy(back);

    QVBoxLayout* words = makeColumn({m_about}, 0);
    words->insertLayout(0, makeRow({m_title, m_state, nullptr}));
    QHBoxLayout* header = makeRow({back}, space::medium);
    header->addLayout(words, 1);
    QPushButton* change = makeButton({"changeLimits", tr("Change limits…"), Icon::Settings});
    connect(change, &QPushButton::clicked, this, std::bind_front(std::move(changeLimits), change));
    header->addWidget(change);

    makeCards(cursor);
    QVBoxLayout* column = makeColumn();
    column->addLayout(header);
    column->addLayout(makeRow({m_threads, m_queue, m_waiting, m_overflow}), 1);
    column->addLayout(makeRow({m_finished, m_timeQueued, m_timeRunning}), 1);
    setLayout(column);
}

void ExecutorDetail::makeCards(const std::shared_ptr<ChartCursor>& cursor)
{
    const auto card = [&cursor](const TrendCard::Spec& spec) { return new TrendCard(spec, cursor); };
    const QList<ChartSeries> times{{tr("Median"), SeriesColor::Green, SeriesStyle::Filled},
                                   {tr("95 %"), SeriesColor::Blue, SeriesStyle::Solid},
                                   {tr("99 %"), SeriesColor::Purple, SeriesStyle::Dotted}};
    const QString aboutTimes =
        tr("Half took no longer than the median. Only one in a hundred took longer than the top line.");
    m_threads = card({"threads",
                      tr("Threads"),
                      tr("The workers on hand, and how many were busy with a task at once."),
                      {ExecutorTrend::poolSizeSeries(), ExecutorTrend::activeSeries()}});
    m_queue = card({"queue",
                    tr("Queued"),
                    tr("Tasks in line for a worker. Spikes are normal; only a queue that stays high is trouble."),
                    {ExecutorTrend::queuedSeries(false)}});
    m_waiting = card({"waiting",
                      tr("Waiting"),
                      tr("Tasks awaiting an answer. They hold no worker."),
                      {{tr("For an answer"), SeriesColor::Grey, SeriesStyle::Filled}}});
    m_overflow = card({"overflow",
                       tr("Overflow"),
                       tr("Tasks that found no room. They were refused, or done by whoever brought them."),
                       {{tr("Refused"), SeriesColor::Red, SeriesStyle::Filled},
                        {tr("By the sender"), SeriesColor::Grey, SeriesStyle::Dashed}}});
    m_finished = card({"finished",
                       tr("Finished a second"),
                       tr("The pace at which tasks ended. The peak is that of the busiest quarter of a second."),
                       {{tr("Average"), SeriesColor::Grey, SeriesStyle::Filled},
                        {tr("Peak"), SeriesColor::Purple, SeriesStyle::Dotted}}});
    m_timeQueued = card({"timeQueued", tr("Time queued"),
                         tr("How long tasks stood in line before each turn on a worker. %1").arg(aboutTimes), times,
                         ExecutorWords::microseconds});
    m_timeRunning =
        card({"timeRunning", tr("Time running"), tr("How long tasks held a worker at each turn. %1").arg(aboutTimes),
              times, ExecutorWords::microseconds});
}

void ExecutorDetail::showStatus(const ExecutorStatus& status, bool isLive)
{
    const ExecutorOptions& options = status.options;
    m_title->setText(tr("%1 (%2)").arg(ExecutorWords::title(options), options.name));
    m_state->setStatus(isLive ? healthText(status.health) : QString(), ExecutorWords::tone(status.health));
    m_about->setText(
        tr("%1. %2. %3")
            .arg(ExecutorWords::purpose(options), ExecutorWords::limits(options), ExecutorWords::whenFull(options)));
}

void ExecutorDetail::showTrend(size_t executor, const ExecutorStatus& status, const ExecutorTrend& trend)
{
    using Figure = ExecutorTrend::Figure;
    const auto of = [executor](qint64 ExecutorLoad::* figure) { return ExecutorTrend::of(executor, figure); };
    // The limit is that which held at the end of the range.
    const auto showLevel = [&](TrendCard* card, const QList<Figure>& lines, Level now, qint64 ExecutorLoad::* bound) {
        const std::optional<qint64> limit = trend.last(of(bound));
        const QString level = formatCompact(trend.isLive() ? now.value : trend.highest(lines.last()));
        card->chart().setLimit(limit, tr("Limit"));
        card->display(
            trend, lines,
            (trend.isLive() ? tr("%1 of %2") : tr("Peak %1 of %2")).arg(level, formatCompact(limit.value_or(0))));
    };
    const ExecutorSample& now = status.sample;
    showLevel(m_threads, {of(&ExecutorLoad::poolSize), of(&ExecutorLoad::active)}, now.active,
              &ExecutorLoad::mostThreads);
    showLevel(m_queue, {of(&ExecutorLoad::queued)}, now.queued, &ExecutorLoad::queueCapacity);
    showLevel(m_waiting, {of(&ExecutorLoad::suspended)}, now.suspended, &ExecutorLoad::mostInFlight);

    m_overflow->display(trend, {of(&ExecutorLoad::rejected), of(&ExecutorLoad::callerRuns)},
                        tr("%1 refused").arg(formatCompact(trend.total(of(&ExecutorLoad::rejected)))));
    const Figure completed = of(&ExecutorLoad::completed);
    const Figure pace = [&completed](const Stretch& stretch) { return stretch.perSecond(completed(stretch)); };
    m_finished->display(trend, {pace, of(&ExecutorLoad::peakPerSecond)},
                        tr("%1 in all").arg(formatCompact(trend.total(completed))));

    const auto showTimes = [&](TrendCard* card, TimeSpread ExecutorLoad::* times) {
        const auto percentile = [executor, times](int percent) -> Figure {
            return
                [=](const Stretch& stretch) { return (stretch.executors.at(executor).*times).percentileUs(percent); };
        };
        const qint64 longest = trend.highest(percentile(100));
        card->display(trend, {percentile(50), percentile(95), percentile(99)},
                      longest == 0 ? QString() : tr("Longest %1").arg(ExecutorWords::microseconds(longest)));
    };
    showTimes(m_timeQueued, &ExecutorLoad::timeQueued);
    showTimes(m_timeRunning, &ExecutorLoad::timeRunning);
}

} // namespace diwan
