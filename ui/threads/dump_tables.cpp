#include "ui/threads/dump_tables.h"

#include "models/formats/formats.h"
#include "services/monitoring/dumps/dump_text.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/card.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTabWidget>

namespace diwan {

namespace {

QCheckBox* makeDumpOption(const QString& name, const QString& text)
{
    auto* box = new QCheckBox(text);
    nameControl(box, name, text);
    box->setChecked(true);
    return box;
}

QString distinctOf(const LikeThreads& threads, QString DumpedThread::* field)
{
    QStringList values;
    for (const DumpedThread& thread : threads)
        values << thread.*field;
    values.removeDuplicates();
    values.removeAll(QString());
    return values.join(", ");
}

template <typename Row>
QString textOfChosen(const PagedTable<Row>& table)
{
    return table.current() ? dumpText(*table.current()) : QString();
}

} // namespace

Cell threadStateCell(ThreadState state)
{
    constexpr std::array tones{Tone::Success, Tone::Warning, Tone::Neutral, Tone::Warning, Tone::Error};
    return {stateText(state), tones.at(static_cast<size_t>(state))};
}

DumpTables::DumpTables(Caller& caller, QWidget* parent)
    : QSplitter(Qt::Horizontal, parent)
    , m_group(makeDumpOption("groupStacks", tr("Group like stacks")))
    , m_fold(makeDumpOption("foldLibraryCalls", tr("Fold library calls")))
    , m_tabs(makeTabs("dumpTabs", tr("Parts of the dump")))
    , m_threads(new PagedTable(caller, threadsSpec()))
    , m_tasks(new PagedTable(caller, tasksSpec()))
    , m_waiting(new PagedTable(caller, waitingSpec()))
    , m_queued(new PagedTable(caller, queuedSpec()))
    , m_stackCard(new Card(tr("Stack")))
    , m_stack(new QPlainTextEdit)
{
    for (TablePanel* table : std::array<TablePanel*, 4>{m_threads, m_tasks, m_waiting, m_queued}) {
        m_tabs->addTab(table, {});
        table->selectFirstRowByDefault();
    }
    const auto follow = [this](const void*) { showChosenRow(); };
    m_threads->onCurrent(follow);
    m_tasks->onCurrent(follow);
    m_waiting->onCurrent(follow);
    m_queued->onCurrent(follow);
    connect(m_tabs, &QTabWidget::currentChanged, this, &DumpTables::showChosenRow);
    connect(m_group, &QCheckBox::toggled, m_threads, &TablePanel::reload);
    connect(m_fold, &QCheckBox::toggled, this, &DumpTables::showChosenRow);
    setUpStack();

    setChildrenCollapsible(false);
    addWidget(m_tabs);
    addWidget(m_stackCard);
    setSizes({5600, 4400});
}

void DumpTables::setUpStack()
{
    nameControl(m_stack, "stack", tr("Stack of the chosen row"));
    m_stack->setReadOnly(true);
    m_stack->setTabChangesFocus(true);
    m_stack->setFrameShape(QFrame::NoFrame);
    m_stack->setFont(Theme::font(TextRole::Code));
    m_stack->setLayoutDirection(Qt::LeftToRight);
    m_stack->document()->setDocumentMargin(0);
    m_stackCard->addToHeader(m_group);
    m_stackCard->addToHeader(m_fold);
    m_stackCard->body().addWidget(m_stack);
}

QList<LikeThreads> DumpTables::threadRows() const
{
    if (m_group->isChecked())
        return groupLikeStacks(m_shown.threads);
    QList<LikeThreads> rows;
    for (const DumpedThread& thread : m_shown.threads)
        rows.append(LikeThreads{thread});
    return rows;
}

TableSpec<LikeThreads> DumpTables::threadsSpec() const
{
    using Row = const LikeThreads&;
    const auto names = [](Row row) {
        return row.size() == 1 ? Cell(row.first().name)
                               : Cell(tr("%1 and %2 more").arg(row.first().name, formatCount(row.size() - 1)),
                                      Tone::Neutral, distinctOf(row, &DumpedThread::name));
    };
    const auto executor = [](Row row) {
        const QString all = distinctOf(row, &DumpedThread::executor);
        return all.contains(u',') ? Cell(tr("Several"), Tone::Neutral, all) : Cell(all);
    };
    const auto tasks = [](Row row) { return distinctOf(row, &DumpedThread::task); };
    return {.name = "threadsTable",
            .accessibleName = tr("Threads"),
            .columns = {{tr("Thread"), names},
                        {tr("State"), [](Row row) { return threadStateCell(row.first().state); }, {}, CellKind::Status},
                        {tr("Executor"), executor},
                        {tr("Current task"), tasks, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = [](Row row) { return QString::number(row.first().id); },
            .rows = [this] { return threadRows(); }};
}

TableSpec<DumpedTask> DumpTables::tasksSpec() const
{
    using Row = const DumpedTask&;
    const auto state = [](Row row) {
        constexpr std::array tones{Tone::Success, Tone::Warning, Tone::Info, Tone::Neutral};
        return Cell(stateText(row.phase), tones.at(static_cast<size_t>(row.phase)));
    };
    const auto time = [](const QString& title, Duration TaskTimes::* part) {
        return Column<DumpedTask>{
            title, [part](Row row) { return formatDuration(row.times.*part); }, {}, CellKind::Amount};
    };
    return {.name = "tasksTable",
            .accessibleName = tr("Tasks"),
            .columns = {{tr("Task"), &DumpedTask::name, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("State"), state, {}, CellKind::Status},
                        time(tr("Running"), &TaskTimes::running),
                        time(tr("Queued"), &TaskTimes::queued),
                        time(tr("Waiting"), &TaskTimes::suspended),
                        {tr("Started by"), &DumpedTask::parent, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = &DumpedTask::key,
            .rows = [this] { return m_shown.tasks; }};
}

TableSpec<WaitingGroup> DumpTables::waitingSpec() const
{
    using Row = const WaitingGroup&;
    const auto place = [](Row row) {
        return Cell(row.where.place().section(u'/', -1), Tone::Neutral, row.where.place());
    };
    return {.name = "waitingTable",
            .accessibleName = tr("Waiting tasks"),
            .columns =
                {{tr("Tasks"), [](Row row) { return formatCount(row.count); }, {}, CellKind::Amount},
                 {tr("Named"), [](Row row) { return row.names.join(", "); }, {}, CellKind::Text, ColumnWidth::Stretch},
                 {tr("Executor"), &WaitingGroup::executor},
                 {tr("Waiting at"), place, {}, CellKind::Text, ColumnWidth::Stretch},
                 {tr("Oldest"), [](Row row) { return formatDuration(row.oldest); }, {}, CellKind::Amount}},
            .key = [](Row row) -> QString { return row.executor + u' ' + row.where.place(); },
            .rows = [this] { return m_shown.waiting; }};
}

TableSpec<QueuedGroup> DumpTables::queuedSpec() const
{
    using Row = const QueuedGroup&;
    return {.name = "queuedTable",
            .accessibleName = tr("Queued tasks"),
            .columns = {{tr("Tasks"), [](Row row) { return formatCount(row.count); }, {}, CellKind::Amount},
                        {tr("Named"), &QueuedGroup::name, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Executor"), &QueuedGroup::executor},
                        {tr("Oldest"), [](Row row) { return formatDuration(row.oldest); }, {}, CellKind::Amount}},
            .key = [](Row row) -> QString { return row.executor + u' ' + row.name; },
            .rows = [this] { return m_shown.queued; }};
}

void DumpTables::display(const ThreadDump& dump, const DumpFilter& filter)
{
    m_shown = dump.isCrash() ? dump : filtered(dump, filter);
    m_tabs->setHidden(dump.isCrash());
    const auto fill = [&](TablePanel* table, const QString& tab, qint64 count, const QString& title,
                          const QString& text) {
        m_tabs->setTabText(m_tabs->indexOf(table), tab.arg(formatCount(count)));
        if (!filter.isEmpty())
            table->setEmptyMessage(
                {Icon::Search, tr("Nothing here matches"), tr("Try another tab, or clear the filters.")});
        else if (dump.unmovedSince.isValid())
            table->setEmptyMessage({Icon::Check, tr("Nothing here stood still"), tr("What has moved on is left out.")});
        else
            table->setEmptyMessage({Icon::Check, title, text});
        table->reload();
    };
    fill(m_threads, tr("Threads (%1)"), m_shown.threads.size(), tr("No thread has started"),
         tr("An executor starts its threads when work first arrives."));
    fill(m_tasks, tr("Tasks (%1)"), m_shown.tasks.size(), tr("There was no task"),
         tr("Each piece of work is listed here, with where its time went."));
    fill(m_waiting, tr("Waiting (%1)"), m_shown.waitingCount(), tr("No task was waiting"),
         tr("Tasks that wait for a timer, a reply or the book are listed here."));
    fill(m_queued, tr("Queued (%1)"), m_shown.queuedCount(), tr("No task was queued"),
         tr("Tasks that are in line for a thread are listed here."));
    showChosenRow();
}

void DumpTables::showChosenRow()
{
    const LibraryCalls calls = m_fold->isChecked() ? LibraryCalls::Folded : LibraryCalls::Shown;
    const QWidget* tab = m_shown.isCrash() ? nullptr : m_tabs->currentWidget();
    QString title = tr("Details");
    QString text;
    if (m_shown.isCrash()) {
        title = tr("Where it crashed");
        text = dumpText(m_shown, calls);
    } else if (tab == m_threads) {
        title = tr("Stack");
        text = m_threads->current() ? dumpText(*m_threads->current(), calls) : QString();
    } else if (tab == m_waiting) {
        title = tr("Where the oldest waits");
        text = textOfChosen(*m_waiting);
    } else {
        text = tab == m_tasks ? textOfChosen(*m_tasks) : textOfChosen(*m_queued);
    }
    m_stackCard->setTitle(title);
    m_group->setVisible(tab == m_threads);
    m_fold->setVisible(tab == m_threads || m_shown.isCrash());
    // Beside the tables there is no room for a file's folders, or for Diwan's namespace.
    static const QRegularExpression prefixes(R"((?<=\()[^()\s]*/|diwan::)");
    if (!m_shown.isCrash())
        text.remove(prefixes);
    if (text.trimmed() != m_stack->toPlainText())
        m_stack->setPlainText(text.trimmed());
}

} // namespace diwan
