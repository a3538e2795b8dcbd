// The three tables of a thread dump, as tabs, over a pane that shows the stack or the chain of the chosen row.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"
#include "ui/widgets/paged_table.h"

#include <QSplitter>

class QPlainTextEdit;
class QTabWidget;

namespace diwan {

class Card;

class DumpTables final : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(diwan::DumpTables)

public:
    explicit DumpTables(Caller& caller, QWidget* parent = nullptr);

    /// Shows the rows whose text, stack included, contains the filter in any case.
    void display(const ThreadDump& dump, const QString& filter);

private:
    [[nodiscard]] TableSpec<DumpedThread> threadsSpec() const;
    [[nodiscard]] TableSpec<WaitingGroup> waitingSpec() const;
    [[nodiscard]] TableSpec<QueuedGroup> queuedSpec() const;
    void showChosenRow();

    ThreadDump m_shown;
    QTabWidget* m_tabs;
    PagedTable<DumpedThread>* m_threads;
    PagedTable<WaitingGroup>* m_waiting;
    PagedTable<QueuedGroup>* m_queued;
    Card* m_stackCard;
    QPlainTextEdit* m_stack;
};

} // namespace diwan
