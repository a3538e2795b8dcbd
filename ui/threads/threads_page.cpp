#include "ui/threads/threads_page.h"

#include "models/formats/formats.h"
#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/dumps.h"
#include "ui/threads/dump_panel.h"
#include "ui/threads/timeline_panel.h"
#include "ui/widgets/path_picker.h"
#include "ui/widgets/ticker.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QTabWidget>

namespace diwan {

ThreadsPage::ThreadsPage(const Desk& desk)
    : DeskPage(desk, "threadsPage", tr("Threads"), tr("What every worker in Diwan is doing, and has been doing"))
    , m_tabs(makeTabs("threadTabs", tr("Threads")))
    , m_dumpPanel(new DumpPanel(*this))
    , m_keptTable(new PagedTable(desk.monitor, keptSpec()))
    , m_copy(addButton({"copyDump", tr("Copy"), Icon::Copy, [this] { copy(); }}))
    , m_save(addButton({"saveDump", tr("Save…"), Icon::Save, [this] { chooseFile(); }}))
    , m_take(addButton({"takeDump", tr("New dump"), Icon::Refresh, [this] { takeDump(); }}, ButtonKind::Primary))
{
    m_tabs->addTab(new TimelinePanel(desk), tr("Timeline"));
    m_tabs->addTab(m_dumpPanel, tr("Dump"));
    m_tabs->addTab(makeKeptTab(), tr("Kept dumps and crashes"));
    body().addWidget(m_tabs, 1);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        if (m_tabs->currentWidget() == m_dumpPanel && !dump() && !m_loading.isPending())
            takeDump();
        tabChanged();
    });
    tabChanged();
}

QWidget* ThreadsPage::makeKeptTab()
{
    const auto openChosen = [this] { openKept(m_keptTable->current()->key); };
    QPushButton* open = makeButton({"openDump", tr("Open"), Icon::Forward, openChosen});
    open->setEnabled(false);
    m_keptTable->onCurrent([open](const KeptDump* row) { open->setEnabled(row != nullptr); });
    m_keptTable->onActivated([this](const KeptDump& row) { openKept(row.key); });
    m_keptTable->selectFirstRowByDefault();
    // An alert may take a dump at any time, in this process or another.
    new Ticker(*m_keptTable, std::chrono::seconds(5), [this] { markStale(); });
    auto* about = new Label(tr("They stay after a restart. The oldest make way for new ones."), TextRole::Muted);
    return underFilters({about, nullptr, open}, m_keptTable);
}

TableSpec<KeptDump> ThreadsPage::keptSpec() const
{
    using Row = const KeptDump&;
    const auto kind = [](Row row) { return row.isCrash ? Cell(tr("Crash"), Tone::Error) : Cell(tr("Dump")); };
    const auto count = [](const QString& title, qint64 KeptDump::* field) {
        const auto cell = [field](Row row) { return row.isCrash ? QString() : formatCount(row.*field); };
        return Column<KeptDump>{title, cell, {}, CellKind::Amount};
    };
    return {.name = "keptDumps",
            .accessibleName = tr("Kept dumps and crashes"),
            .columns = {{tr("Time"), [](Row row) { return formatDateTime(row.at); }},
                        {tr("Kind"), kind, {}, CellKind::Status},
                        {tr("Reason"), &KeptDump::reason, {}, CellKind::Text, ColumnWidth::Stretch},
                        count(tr("Blocked threads"), &KeptDump::blocked),
                        count(tr("Queued"), &KeptDump::queued),
                        count(tr("Waiting"), &KeptDump::waiting)},
            .key = &KeptDump::key,
            .rows = [this] { return m_kept; },
            .empty = {Icon::Threads, tr("No dump is kept yet"),
                      tr("Each dump that you or an alert takes is listed here, and so is any crash.")}};
}

const std::optional<ThreadDump>& ThreadsPage::dump() const
{
    return m_dumpPanel->shown();
}

void ThreadsPage::refresh()
{
    if (m_tabs->currentIndex() == 0)
        return;
    const auto show = [this](QList<KeptDump> kept) {
        m_kept = std::move(kept);
        m_keptTable->refresh();
        m_dumpPanel->offerComparisons(m_kept);
    };
    desk().monitor.latest(m_listing, this, services().dumps.list(), show, errorToBanner());
}

void ThreadsPage::focusOn(const Focus& focus)
{
    if (const QString key = focus.value("dump", focus.value("crash")); !key.isEmpty())
        openKept(key);
}

void ThreadsPage::tabChanged()
{
    for (QPushButton* button : {m_copy, m_save}) {
        button->setVisible(m_tabs->currentWidget() == m_dumpPanel);
        button->setEnabled(dump().has_value());
    }
    refresh();
}

void ThreadsPage::takeDump()
{
    load(services().dumps.takeForOperator(), tr("Asking every thread what it is doing…"));
    m_take->setEnabled(false);
}

void ThreadsPage::openKept(const QString& key)
{
    load(services().dumps.open(key), tr("Opening the dump…"));
}

void ThreadsPage::load(Task<ThreadDump> dump, const QString& meanwhile)
{
    desk().monitor.latest(
        m_loading, this, std::move(dump),
        [this](ThreadDump loaded) {
            m_take->setEnabled(true);
            m_dumpPanel->showDump(std::move(loaded));
            tabChanged();
        },
        [this](const Error& error) {
            m_take->setEnabled(true);
            m_dumpPanel->showNothing(tr("No dump is open. Take a new one, or open one that is kept."));
            banner().showError(error);
            tabChanged();
        });
    banner().hide();
    // A dump that is being read stays until the next replaces it, so that the page does not flash.
    if (!this->dump() || !m_dumpPanel->isVisible())
        m_dumpPanel->showNothing(meanwhile);
    m_tabs->setCurrentWidget(m_dumpPanel);
    tabChanged();
}

void ThreadsPage::copy()
{
    QGuiApplication::clipboard()->setText(dumpText(*dump()));
    banner().showMessage(Tone::Success, tr("The whole text is on the clipboard."));
}

void ThreadsPage::chooseFile()
{
    const QString name =
        QString("diwan-%1-%2.txt").arg(dump()->isCrash() ? u"crash" : u"threads", formatForFileName(dump()->takenAt));
    pickPath(*this, {PathKind::NewFile, tr("Save the dump"), name, tr("Text files (*.txt)")},
             std::bind_front(&ThreadsPage::saveAs, this));
}

void ThreadsPage::saveAs(const QString& path)
{
    if (!dump())
        return;
    const auto onSaved = [this, path] {
        banner().showMessage(Tone::Success, tr("It is saved as %1.").arg(QDir::toNativeSeparators(path)));
    };
    desk().monitor.call(this, Dumps::save(*dump(), path, services().bookPath), onSaved, errorToBanner());
}

} // namespace diwan
