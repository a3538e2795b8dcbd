#include "ui/threads/threads_page.h"

#include "services/monitoring/dumps/dump_text.h"
#include "ui/threads/dump_tables.h"
#include "ui/widgets/formats.h"
#include "ui/widgets/search_field.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

namespace diwan {

ThreadsPage::ThreadsPage(Caller& caller, Dumps& dumps, QWidget* parent)
    : ConsolePage("threadsPage", tr("Threads"), tr("What every worker in Diwan is doing."), parent)
    , m_caller(caller)
    , m_dumps(dumps)
    , m_filter(
          new SearchField("dumpFilter", tr("Filter by task, thread or line"), [this](const QString&) { filter(); }))
    , m_tables(new DumpTables(caller))
{
    addControl(m_filter);
    m_copy = addButton({"copyDump", tr("Copy"), Icon::Copy, [this] { copy(); }});
    m_save = addButton({"saveDump", tr("Save…"), Icon::Save, [this] { chooseFile(); }});
    addButton({"takeDump", tr("New dump"), Icon::Refresh, [this] { takeDump(); }}, ButtonKind::Primary);
    m_copy->setEnabled(false);
    m_save->setEnabled(false);
    body().addWidget(m_tables);
}

void ThreadsPage::refresh()
{
    if (!m_dump)
        takeDump();
}

void ThreadsPage::takeDump()
{
    if (std::exchange(m_isTaking, true))
        return;
    setSubtitle(tr("Asking every thread what it is doing…"));
    m_caller.call(this, m_dumps.take(), [this](ThreadDump dump) { showDump(std::move(dump)); }, errorToBanner());
}

void ThreadsPage::showDump(ThreadDump dump)
{
    m_isTaking = false;
    m_dump = std::move(dump);
    m_copy->setEnabled(true);
    m_save->setEnabled(true);
    setSubtitle(tr("What every worker in Diwan was doing at %1.").arg(formatTime(m_dump->takenAt)));
    showVerdict();
    filter();
}

void ThreadsPage::showVerdict()
{
    constexpr std::chrono::seconds longInLine{5};
    const ThreadDump& dump = *m_dump;
    const qint64 silent = std::ranges::count(dump.threads, ThreadState::Silent, &DumpedThread::state);
    const qint64 atWork =
        std::ranges::count_if(dump.threads, [](const DumpedThread& thread) { return !thread.task.isEmpty(); });
    const auto slowest = std::ranges::max_element(dump.queued, {}, &QueuedGroup::oldest);
    const QString counts =
        tr("Tasks running: %1, waiting for an answer: %2, queued: %3.")
            .arg(formatCount(atWork), formatCount(dump.waitingCount()), formatCount(dump.queuedCount()));
    const QString advice = tr("If a new dump shows the same, save it for whoever supports Diwan.");
    if (silent > 0) {
        banner().showMessage(Tone::Warning, tr("Threads that did not answer: %1. %2").arg(formatCount(silent), advice));
    } else if (slowest != dump.queued.end() && slowest->oldest >= longInLine) {
        banner().showMessage(Tone::Warning, tr("Work that began %1 ago is still in line for %2. %3")
                                                .arg(formatDuration(slowest->oldest), slowest->executor, advice));
    } else if (!dump.hasStacks) {
        banner().showMessage(Tone::Info, tr("This system gives no stacks. %1").arg(counts));
    } else {
        banner().showMessage(Tone::Success, tr("All is well: every thread answered. %1").arg(counts));
    }
}

void ThreadsPage::filter()
{
    if (m_dump)
        m_tables->display(*m_dump, m_filter->query());
}

void ThreadsPage::copy()
{
    QGuiApplication::clipboard()->setText(dumpText(*m_dump));
    banner().showMessage(Tone::Success, tr("The whole dump is on the clipboard."));
}

void ThreadsPage::chooseFile()
{
    auto* picker = new QFileDialog(this, tr("Save the dump"), {}, tr("Text files (*.txt)"));
    picker->setAttribute(Qt::WA_DeleteOnClose);
    picker->setAcceptMode(QFileDialog::AcceptSave);
    picker->setDefaultSuffix("txt");
    picker->selectFile(QString("diwan-threads-%1.txt").arg(m_dump->takenAt.toLocalTime().toString(u"yyyyMMdd-HHmmss")));
    connect(picker, &QFileDialog::fileSelected, this, &ThreadsPage::saveAs);
    picker->open();
}

void ThreadsPage::saveAs(const QString& path)
{
    if (!m_dump)
        return;
    const auto onSaved = [this, path] {
        banner().showMessage(Tone::Success, tr("The dump is saved as %1.").arg(QDir::toNativeSeparators(path)));
    };
    m_caller.call(this, Dumps::save(*m_dump, path), onSaved, errorToBanner());
}

} // namespace diwan
