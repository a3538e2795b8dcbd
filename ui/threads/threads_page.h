// The Threads page: a dump of what every thread and task is doing, to read, copy or save. It uses no executor, so it
// works when they are all stuck.
#pragma once

#include "services/monitoring/dumps/dumps.h"
#include "ui/widgets/console_page.h"

namespace diwan {

class DumpTables;
class SearchField;

class ThreadsPage final : public ConsolePage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ThreadsPage)

public:
    ThreadsPage(Caller& caller, Dumps& dumps, QWidget* parent = nullptr);

    void refresh() override; ///< Takes the first dump. Later ones wait for the button, since one may be being read.
    void takeDump();
    void saveAs(const QString& path);

    [[nodiscard]] const std::optional<ThreadDump>& dump() const { return m_dump; }

private:
    void showDump(ThreadDump dump);
    void showVerdict();
    void filter();
    void copy();
    void chooseFile();

    Caller& m_caller;
    Dumps& m_dumps;
    std::optional<ThreadDump> m_dump;
    bool m_isTaking = false;
    SearchField* m_filter;
    DumpTables* m_tables;
    QPushButton* m_copy = nullptr;
    QPushButton* m_save = nullptr;
};

} // namespace diwan
