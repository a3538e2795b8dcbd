#include "ui/threads/dump_tables.h"

#include "services/monitoring/dumps/dump_text.h"
#include "ui/widgets/card.h"
#include "ui/widgets/formats.h"

#include <QPlainTextEdit>
#include <QTabBar>
#include <QTabWidget>

namespace diwan {

namespace {

Cell stateCell(const DumpedThread& thread)
{
    constexpr std::array tones{Tone::Success, Tone::Info, Tone::Neutral, Tone::Warning};
    return {stateText(thread.state), tones.at(static_cast<size_t>(thread.state))};
}

template <typename Row>
QList<Row> matching(QList<Row> rows, const QString& filter)
{
    if (!filter.isEmpty())
        rows.removeIf([&filter](const Row& row) { return !dumpText(row).contains(filter, Qt::CaseInsensitive); });
    return rows;
}

template <typename Row>
QString textOf(const Row* row)
{
    return row ? dumpText(*row).trimmed() : QString();
}

} // namespace

DumpTables::DumpTables(Caller& caller, QWidget* parent)
    : QSplitter(Qt::Vertical, parent)
    , m_tabs(new QTabWidget)
    , m_threads(new PagedTable(caller, threadsSpec()))
    , m_waiting(new PagedTable(caller, waitingSpec()))
    , m_queued(new PagedTable(caller, queuedSpec()))
    , m_stackCard(new Card(tr("Stack")))
    , m_stack(new QPlainTextEdit)
{
    nameControl(m_tabs, "dumpTabs", tr("Parts of the dump"));
    nameControl(m_tabs->tabBar(), "dumpTabBar", tr("Parts of the dump"));
    m_tabs->addTab(m_threads, tr("Threads"));
    m_tabs->addTab(m_waiting, tr("Waiting tasks"));
    m_tabs->addTab(m_queued, tr("Queued tasks"));
    for (TablePanel* table : std::array<TablePanel*, 3>{m_threads, m_waiting, m_queued})
        table->selectFirstRowByDefault();
    const auto follow = [this](const void*) { showChosenRow(); };
    m_threads->onCurrent(follow);
    m_waiting->onCurrent(follow);
    m_queued->onCurrent(follow);
    connect(m_tabs, &QTabWidget::currentChanged, this, &DumpTables::showChosenRow);

    nameControl(m_stack, "stack", tr("Stack of the chosen row"));
    m_stack->setReadOnly(true);
    m_stack->setTabChangesFocus(true);
    m_stack->setFrameShape(QFrame::NoFrame);
    m_stack->setFont(Theme::font(TextRole::Code));
    m_stack->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_stack->setLayoutDirection(Qt::LeftToRight);
    m_stack->document()->setDocumentMargin(0);
    m_stackCard->body().addWidget(m_stack);

    setChildrenCollapsible(false);
    addWidget(m_tabs);
    addWidget(m_stackCard);
    setSizes({3000, 2000});
}

TableSpec<DumpedThread> DumpTables::threadsSpec() const
{
    using Row = DumpedThread;
    return {
        .name = "threadsTable",
        .accessibleName = tr("Threads"),
        .columns =
            {
                {tr("Thread"), [](const Row& row) { return row.name; }},
                {tr("State"), stateCell, {}, CellKind::Status},
                {tr("Executor"), [](const Row& row) { return row.executor; }},
                {tr("Current task"), [](const Row& row) { return row.task; }, {}, CellKind::Text, ColumnWidth::Stretch},
                {tr("Trace"),
                 [](const Row& row) { return row.task.isEmpty() ? QString() : traceText(row.trace); },
                 {},
                 CellKind::Code},
                {tr("Id"), [](const Row& row) { return QString::number(row.id); }, {}, CellKind::Amount},
            },
        .key = [](const Row& row) { return QString::number(row.id); },
        .rows = [this] { return m_shown.threads; },
    };
}

TableSpec<WaitingGroup> DumpTables::waitingSpec() const
{
    using Row = WaitingGroup;
    return {
        .name = "waitingTable",
        .accessibleName = tr("Waiting tasks"),
        .columns =
            {
                {tr("Tasks"), [](const Row& row) { return formatCount(row.count); }, {}, CellKind::Amount},
                {tr("Named"),
                 [](const Row& row) { return row.names.join(", "); },
                 {},
                 CellKind::Text,
                 ColumnWidth::Stretch},
                {tr("Executor"), [](const Row& row) { return row.executor; }},
                {tr("Waiting at"),
                 [](const Row& row) { return row.where.place(); },
                 {},
                 CellKind::Text,
                 ColumnWidth::Stretch},
                {tr("Oldest"), [](const Row& row) { return formatDuration(row.oldest); }, {}, CellKind::Amount},
            },
        .key = [](const Row& row) -> QString { return row.executor + u' ' + row.where.place(); },
        .rows = [this] { return m_shown.waiting; },
    };
}

TableSpec<QueuedGroup> DumpTables::queuedSpec() const
{
    using Row = QueuedGroup;
    return {
        .name = "queuedTable",
        .accessibleName = tr("Queued tasks"),
        .columns =
            {
                {tr("Tasks"), [](const Row& row) { return formatCount(row.count); }, {}, CellKind::Amount},
                {tr("Named"), [](const Row& row) { return row.name; }, {}, CellKind::Text, ColumnWidth::Stretch},
                {tr("Executor"), [](const Row& row) { return row.executor; }},
                {tr("Oldest"), [](const Row& row) { return formatDuration(row.oldest); }, {}, CellKind::Amount},
            },
        .key = [](const Row& row) -> QString { return row.executor + u' ' + row.name; },
        .rows = [this] { return m_shown.queued; },
    };
}

void DumpTables::display(const ThreadDump& dump, const QString& filter)
{
    m_shown = {.threads = matching(dump.threads, filter),
               .waiting = matching(dump.waiting, filter),
               .queued = matching(dump.queued, filter)};
    m_tabs->setTabText(0, tr("Threads (%1)").arg(formatCount(m_shown.threads.size())));
    m_tabs->setTabText(1, tr("Waiting tasks (%1)").arg(formatCount(m_shown.waitingCount())));
    m_tabs->setTabText(2, tr("Queued tasks (%1)").arg(formatCount(m_shown.queuedCount())));

    const auto fill = [&filter](TablePanel& table, const QString& title, const QString& text) {
        if (filter.isEmpty())
            table.setEmptyMessage({Icon::Check, title, text});
        else
            table.setEmptyMessage(
                {Icon::Search, tr("Nothing here matches"), tr("Try another tab, or clear the filter.")});
        table.reload();
    };
    fill(*m_threads, tr("No thread has started"), tr("An executor starts its threads when work first arrives."));
    fill(*m_waiting, tr("No task was waiting"),
         tr("Tasks that wait for a timer, a reply or the book are listed here."));
    fill(*m_queued, tr("No task was queued"), tr("Tasks that are in line for a thread are listed here."));
}

void DumpTables::showChosenRow()
{
    const QWidget* tab = m_tabs->currentWidget();
    const QString text = tab == m_threads   ? textOf(m_threads->current())
                         : tab == m_waiting ? textOf(m_waiting->current())
                                            : textOf(m_queued->current());
    m_stackCard->setTitle(tab == m_threads   ? tr("Stack")
                          : tab == m_waiting ? tr("Where the oldest waits")
                                             : tr("Details"));
    if (text != m_stack->toPlainText())
        m_stack->setPlainText(text);
}

} // namespace diwan
