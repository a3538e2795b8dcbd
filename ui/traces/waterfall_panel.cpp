#include "ui/traces/waterfall_panel.h"

#include "services/monitoring/traces/trace_words.h"
#include "services/monitoring/traces/traces.h"
#include "ui/traces/hop_delegate.h"

#include <QHeaderView>
#include <QPainter>
#include <QTableView>

namespace diwan {

namespace {

class StretchSwatch final : public QWidget {
public:
    explicit StretchSwatch(HopDelegate::Stretch stretch)
        : m_stretch(stretch)
    {
        setFixedSize(10, stretch == HopDelegate::Stretch::Queue ? 4 : 10);
    }

protected:
    void paintEvent(QPaintEvent*) override { QPainter(this).fillRect(rect(), HopDelegate::colorOf(m_stretch)); }

private:
    HopDelegate::Stretch m_stretch;
};

} // namespace

void makeRowsCompact(TablePanel& table)
{
    QHeaderView* rows = table.view().verticalHeader();
    rows->setMinimumSectionSize(space::medium);
    rows->setDefaultSectionSize(std::max(space::large, table.fontMetrics().height() + space::tight));
}

void fitToRows(TablePanel& table, qsizetype rows)
{
    const QTableView& view = table.view();
    table.setFixedHeight(view.horizontalHeader()->sizeHint().height()
                         + (static_cast<int>(rows) * view.verticalHeader()->defaultSectionSize()) + space::small + 2);
}

WaterfallPanel::WaterfallPanel(Caller& caller)
    : m_hops(new PagedTable(caller, hopSpec()))
    , m_lines(new PagedTable(caller, lineSpec()))
    , m_legend(makeLegend())
{
    setObjectName("waterfallPanel");
    m_explanation->setObjectName("hopExplanation");
    m_explanation->wrapped();
    m_hops->view().setItemDelegate(new HopDelegate(m_hops->model(), m_waterfall, m_hops));
    m_hops->onCurrent(std::bind_front(&WaterfallPanel::explain, this));
    makeRowsCompact(*m_hops);
    makeRowsCompact(*m_lines);

    QVBoxLayout* column = makeColumn({m_legend, m_hops, m_explanation, m_lines});
    column->setStretchFactor(m_hops, 1);
    setLayout(column);
    setFocusProxy(m_hops);
    clear();
}

QWidget* WaterfallPanel::makeLegend()
{
    using enum HopDelegate::Stretch;
    const QList<std::pair<HopDelegate::Stretch, QString>> entries{
        {Queue, tr("In a queue")}, {Work, tr("In Diwan")}, {Outside, tr("Outside service")},
        {Commit, tr("Saving")},    {Wait, tr("Waiting")},  {Fault, tr("Failed")}};
    QHBoxLayout* row = makeRow({}, space::tight);
    for (const auto& [stretch, words] : entries) {
        row->addWidget(new StretchSwatch(stretch));
        row->addWidget(new Label(words, TextRole::Caption));
        row->addSpacing(space::small);
    }
    row->addStretch(1);
    row->addWidget(m_scale);
    auto* legend = new QWidget;
    legend->setLayout(row);
    return legend;
}

TableSpec<Hop> WaterfallPanel::hopSpec() const
{
    using Row = const Hop&;
    const auto step = [](Row row) {
        return Cell(row.title, row.span.ending.outcome == SpanOutcome::Failed ? Tone::Error : Tone::Neutral,
                    row.title + u'\n' + row.explanation());
    };
    // The bar is drawn in its place. These words are for a screen reader.
    const auto bar = [](Row row) {
        return Cell(tr("%1, from %2 to %3")
                        .arg(TraceWords::outcome(row.span.ending.outcome), TraceWords::time(row.span.began),
                             TraceWords::time(row.span.ended)),
                    Tone::Neutral, row.explanation());
    };
    const auto took = [](Row row) {
        const QString time = TraceWords::time(row.took());
        return row.span.ending.outcome == SpanOutcome::Running ? Cell(tr("%1…").arg(time), Tone::Info) : Cell(time);
    };
    return {.name = "hopTable",
            .accessibleName = tr("Steps"),
            .columns = {{tr("Step"), step},
                        {tr("Executor"), [](Row row) { return row.span.executor; }},
                        {tr("When"), bar, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Took"), took, {}, CellKind::Amount}},
            .rows = [this] { return m_waterfall ? m_waterfall->hops : QList<Hop>(); }};
}

TableSpec<TraceLine> WaterfallPanel::lineSpec() const
{
    using Row = const TraceLine&;
    const auto message = [](Row row) {
        if (row.level == "warning")
            return Cell(tr("Warning: %1").arg(row.message), Tone::Warning);
        return row.level == "error" ? Cell(tr("Error: %1").arg(row.message), Tone::Error) : Cell(row.message);
    };
    return {.name = "traceLog",
            .accessibleName = tr("Log lines"),
            .columns = {{tr("After"), [](Row row) { return TraceWords::time(row.at); }, {}, CellKind::Amount},
                        {tr("Log line"), message, {}, CellKind::Text, ColumnWidth::Stretch}},
            .rows = [this] { return m_waterfall ? m_waterfall->lines : QList<TraceLine>(); }};
}

void WaterfallPanel::clear()
{
    showTrace({});
    m_hops->select({});
    m_hops->setEmptyMessage({Icon::Search, tr("Looking for the trace…")});
    m_hops->reload();
}

void WaterfallPanel::showTrace(const FoundTrace& found)
{
    constexpr qsizetype mostLinesInView = 4;
    m_waterfall = found.waterfall;
    const qsizetype lines = m_waterfall ? m_waterfall->lines.size() : 0;
    m_legend->setVisible(m_waterfall.has_value());
    m_explanation->setVisible(m_waterfall.has_value());
    m_lines->setVisible(lines > 0);
    fitToRows(*m_lines, std::min(lines, mostLinesInView));
    m_hops->setEmptyMessage({Icon::Info, tr("The steps of this trace are not kept"), found.whyNotKept});
    if (m_waterfall)
        m_scale->setText(tr("%1 in all").arg(TraceWords::time(m_waterfall->length)));
    m_hops->refresh();
    m_lines->refresh();
    explain(m_hops->current());
}

void WaterfallPanel::explain(const Hop* hop)
{
    const QString omissions = m_waterfall ? m_waterfall->omissions() : QString();
    if (hop)
        m_explanation->setText(hop->explanation());
    else if (!omissions.isEmpty())
        m_explanation->setText(omissions);
    else
        m_explanation->setText(tr("Choose a step to see where its time went. The upright line marks the answer."));
}

} // namespace diwan
