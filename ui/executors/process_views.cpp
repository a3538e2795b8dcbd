#include "ui/executors/process_views.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "ui/executors/executor_card.h"
#include "ui/executors/executor_detail.h"

#include <QThread>

namespace diwan {

namespace {

qint64 residentMegabytes(const Stretch& stretch)
{
    return ((stretch.process.residentKib * 1024) + 500'000) / 1'000'000;
}

/// The average of a long step is no answer to "how much now?".
bool endsInThePresent(const ExecutorTrend& trend)
{
    return trend.isLive() && trend.range().stepMs <= 10'000;
}

QString processPercentText(qint64 percent)
{
    return ProcessDetail::tr("%1 %").arg(formatCount(percent));
}

QString processMegabytesText(qint64 megabytes)
{
    return ProcessDetail::tr("%1 MB").arg(formatCount(megabytes));
}

} // namespace

ProcessCard::ProcessCard(const std::shared_ptr<ChartCursor>& cursor)
    : m_chart(ExecutorTrend::makeChart("process", tr("Processor and memory"),
                                       {{tr("Processor %"), SeriesColor::Grey, SeriesStyle::Filled},
                                        {tr("Memory MB"), SeriesColor::Blue, SeriesStyle::Solid, true}},
                                       cursor))
{
    nameControl(this, "processCard", tr("Diwan as a whole"));
    // The empty badge keeps its lines level with those of the executors' cards.
    layOutGlanceCard(*this, makeRow({new Label(tr("Diwan as a whole"), TextRole::Heading), nullptr, new Badge}),
                     tr("What it takes from this computer"), m_chart,
                     makeRow({new Label(tr("100 % is one core of %1").arg(formatCount(QThread::idealThreadCount())),
                                        TextRole::Caption),
                              nullptr, m_threads}));
}

void ProcessCard::showTrend(const ExecutorTrend& trend)
{
    const qint64 threads = trend.last(ExecutorTrend::of(&ProcessLoad::threads)).value_or(0);
    const bool isKnown = endsInThePresent(trend) && threads > 0;
    const QStringList present{formatCount(trend.last(&Stretch::cpuPercent).value_or(0)),
                              formatCount(trend.last(residentMegabytes).value_or(0))};
    m_threads->setText(isKnown ? tr("%Ln threads", nullptr, forPlural(threads)) : QString());
    m_chart->setLegendValues(isKnown ? present : QStringList());
    setAccessibleDescription(isKnown ? tr("Processor %1 %, memory %2 MB.").arg(present.first(), present.last())
                                     : QString());
    trend.plot(*m_chart, {&Stretch::cpuPercent, residentMegabytes});
}

ProcessDetail::ProcessDetail(const std::shared_ptr<ChartCursor>& cursor, std::function<void()> goBack)
    : m_cpu(new TrendCard({"processor",
                           tr("Processor"),
                           tr("100 % is one core. The peak is that of the busiest quarter of a second."),
                           {{tr("Average"), SeriesColor::Grey, SeriesStyle::Filled},
                            {tr("Peak"), SeriesColor::Purple, SeriesStyle::Dotted}},
                           processPercentText},
                          cursor))
    , m_memory(new TrendCard({"memory",
                              tr("Memory"),
                              tr("The memory in use. It rises during a large job, and should then level off."),
                              {{tr("In use"), SeriesColor::Blue, SeriesStyle::Solid}},
                              processMegabytesText},
                             cursor))
    , m_threads(new TrendCard({"allThreads",
                               tr("Threads"),
                               tr("The executors' workers, with those of the window and of monitoring."),
                               {{tr("All threads"), SeriesColor::Blue, SeriesStyle::Dashed}}},
                              cursor))
{
    setObjectName("processDetail");
    QPushButton* back = makeAllExecutorsButton(std::move(goBack));
    setFocusProxy(back);
    QHBoxLayout* header = makeRow({back}, space::medium);
    header->addLayout(makeColumn({new Label(ProcessCard::tr("Diwan as a whole"), TextRole::Heading),
                                  new Label(ProcessCard::tr("What it takes from this computer"), TextRole::Caption)},
                                 0),
                      1);
    QVBoxLayout* column = makeColumn();
    column->addLayout(header);
    column->addWidget(m_cpu, 1);
    column->addLayout(makeRow({m_memory, m_threads}), 1);
    setLayout(column);
}

void ProcessDetail::showTrend(const ExecutorTrend& trend)
{
    const auto show = [&trend](TrendCard* card, const QList<ExecutorTrend::Figure>& lines, const ValueText& text) {
        const bool isKnown = trend.highest(ExecutorTrend::of(&ProcessLoad::threads)) > 0;
        const QString figure = endsInThePresent(trend) ? tr("%1 now").arg(text(trend.last(lines.first()).value_or(0)))
                                                       : tr("Peak %1").arg(text(trend.highest(lines.last())));
        const QString unknown = trend.range().stretches.empty() ? tr("Not recorded") : tr("Not known on this system");
        card->display(trend, lines, isKnown ? figure : unknown);
    };
    show(m_cpu, {&Stretch::cpuPercent, ExecutorTrend::of(&ProcessLoad::peakCpuPercent)}, processPercentText);
    show(m_memory, {residentMegabytes}, processMegabytesText);
    show(m_threads, {ExecutorTrend::of(&ProcessLoad::threads)}, [](qint64 count) { return formatCount(count); });
}

} // namespace diwan
