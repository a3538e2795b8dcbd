#include "ui/threads/timeline_panel.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/monitoring/dumps/dump_text.h"
#include "ui/threads/dump_tables.h"
#include "ui/threads/timeline_strips.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/ticker.h"

#include <QHeaderView>
#include <QTableView>

namespace diwan {

namespace {

constexpr int laneColumn = 4;

Duration blockedFor(const ThreadLane& lane)
{
    const auto free = std::find_if(lane.beats.rbegin(), lane.beats.rend(),
                                   [](const ThreadBeat& beat) { return beat.state != ThreadState::Blocked; });
    return ThreadTimeline::beat * (free - lane.beats.rbegin());
}

} // namespace

TimelinePanel::TimelinePanel(const Desk& desk)
    : m_timeline(desk.services.timeline)
    , m_verdict(new Badge)
    , m_filter(
          new SearchField("timelineFilter", tr("Filter by thread or executor"), [this](const QString&) { read(); }))
    , m_range(makeFilter("timelineRange", tr("Time shown"),
                         {{"60", tr("Last minute")}, {"300", tr("Last 5 minutes")}, {"900", tr("Last 15 minutes")}},
                         [this](const QString&) { read(); }))
    , m_table(new PagedTable(desk.monitor, lanesSpec()))
    , m_axis(new LaneAxis(m_shown, m_table->view(), laneColumn))
{
    m_verdict->setObjectName("timelineVerdict");
    QTableView& view = m_table->view();
    view.setItemDelegateForColumn(laneColumn, new LaneDelegate(m_shown, view));
    view.verticalHeader()->setDefaultSectionSize(std::max(space::large + 2, fontMetrics().height() + space::small));

    QVBoxLayout* lanes = makeColumn({m_table, m_axis}, 0);
    QVBoxLayout* column = makeColumn();
    column->addLayout(makeRow({m_verdict, nullptr, m_filter, m_range}));
    column->addLayout(lanes, 1);
    column->addLayout(makeLegend());
    setLayout(column);
    new Ticker(*this, ThreadTimeline::beat, [this] { read(); });
}

QHBoxLayout* TimelinePanel::makeLegend()
{
    using enum ThreadState;
    QHBoxLayout* legend = makeRow();
    const auto add = [legend](const QList<ThreadBeat>& beats, const QString& text) {
        legend->addWidget(new LaneSwatch(beats));
        legend->addWidget(new Label(text, TextRole::Caption));
        legend->addSpacing(space::medium);
    };
    add({{Running, 10}, {Running, 100}, {Running, 50}}, tr("Running: the taller, the busier"));
    add({{Blocked}}, tr("Blocked: one task holds it, waiting for a lock or the disk"));
    add({{Idle}}, tr("Idle"));
    legend->addWidget(new Label(tr("A gap: no such thread then"), TextRole::Caption));
    legend->addStretch();
    return legend;
}

TableSpec<ThreadLane> TimelinePanel::lanesSpec() const
{
    using Row = const ThreadLane&;
    const auto now = [](Row row) {
        const ThreadBeat& beat = row.beats.last();
        Cell cell = beat.state ? threadStateCell(*beat.state) : Cell(tr("Ended"));
        cell.toolTip = beat.task;
        return cell;
    };
    const auto busy = [](Row row) { return tr("%1 %").arg(formatCount(row.busyPercent())); };
    return {.name = "timelineTable",
            .accessibleName = tr("Timeline"),
            .columns = {{tr("Thread"), &ThreadLane::name},
                        {tr("Executor"), &ThreadLane::executor},
                        {tr("Now"), now, {}, CellKind::Status},
                        {tr("Busy"), busy, {}, CellKind::Amount},
                        {tr("Second by second"), [](Row) { return Cell(); }, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = &ThreadLane::key,
            .rows = [this] { return m_shown.lanes; }};
}

void TimelinePanel::read()
{
    m_shown = m_timeline.latest(std::chrono::seconds(m_range->currentData().toInt()) / ThreadTimeline::beat);
    showVerdict();
    const QString& words = m_filter->query();
    m_table->setEmptyMessage(
        m_shown.lanes.isEmpty()
            ? EmptyMessage{Icon::Threads, tr("The timeline is starting"), tr("Each thread gets a lane in a moment.")}
            : EmptyMessage{Icon::Search, tr("No thread matches"), tr("Clear the filter to see them all.")});
    m_shown.lanes.removeIf([&words](const ThreadLane& lane) {
        return !lane.name.contains(words, Qt::CaseInsensitive) && !lane.executor.contains(words, Qt::CaseInsensitive);
    });
    m_table->refresh();
    m_table->view().viewport()->update();
    m_axis->update();
}

void TimelinePanel::showVerdict()
{
    // A commit can hold the book's writer for a moment, and that is no trouble.
    constexpr std::chrono::seconds tooLong{3};
    const qint64 held =
        std::ranges::count_if(m_shown.lanes, [tooLong](const ThreadLane& lane) { return blockedFor(lane) >= tooLong; });
    if (held == 0) {
        m_verdict->setStatus(tr("No thread is held up"), Tone::Success);
        return;
    }
    const ThreadLane& longest = *std::ranges::max_element(m_shown.lanes, {}, blockedFor);
    const QString text =
        held == 1 ? tr("%1 is held by %2").arg(longest.name, longest.beats.last().task)
                  : tr("%Ln threads are held, longest by %1", nullptr, forPlural(held)).arg(longest.beats.last().task);
    m_verdict->setStatus(text, Tone::Warning);
}

} // namespace diwan
