// The four tables of a thread dump, as tabs, beside a pane that shows the stack or the details of the chosen row.
#pragma once

#include "services/monitoring/dumps/dump_views.h"
#include "ui/widgets/paged_table.h"

#include <QSplitter>

class QCheckBox;
class QPlainTextEdit;
class QTabWidget;

namespace diwan {

class Card;

Cell threadStateCell(ThreadState state);

class DumpTables final : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(diwan::DumpTables)

public:
    explicit DumpTables(Caller& caller, QWidget* parent = nullptr);

    /// A crash has only its stack, and no filter applies to it.
    void display(const ThreadDump& dump, const DumpFilter& filter);

private:
    [[nodiscard]] TableSpec<LikeThreads> threadsSpec() const;
    [[nodiscard]] TableSpec<DumpedTask> tasksSpec() const;
    [[nodiscard]] TableSpec<WaitingGroup> waitingSpec() const;
    [[nodiscard]] TableSpec<QueuedGroup> queuedSpec() const;
    [[nodiscard]] QList<LikeThreads> threadRows() const;
    void setUpStack();
    void showChosenRow();

    ThreadDump m_shown;
    QCheckBox* m_group;
    QCheckBox* m_fold;
    QTabWidget* m_tabs;
    PagedTable<LikeThreads>* m_threads;
    PagedTable<DumpedTask>* m_tasks;
    PagedTable<WaitingGroup>* m_waiting;
    PagedTable<QueuedGroup>* m_queued;
    Card* m_stackCard;
    QPlainTextEdit* m_stack;
};

} // namespace diwan
