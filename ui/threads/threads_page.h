// The Threads page: a live timeline of the threads, a dump to read, compare, copy or save, and the dumps and crashes
// that are kept. It uses only the monitor's executor, so it works when the book's are all stuck.
#pragma once

#include "services/monitoring/dumps/dump_record.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class DumpPanel;

class ThreadsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ThreadsPage)

public:
    explicit ThreadsPage(const Desk& desk);

    void refresh() override;
    /// "dump" or "crash": the key of the one to open.
    void focusOn(const Focus& focus) override;
    void saveAs(const QString& path);

    [[nodiscard]] const std::optional<ThreadDump>& dump() const;

private:
    [[nodiscard]] TableSpec<KeptDump> keptSpec() const;
    QWidget* makeKeptTab();
    void tabChanged();
    void takeDump();
    void openKept(const QString& key);
    void load(Task<ThreadDump> dump, const QString& meanwhile);
    void copy();
    void chooseFile();

    Latest m_loading;
    Latest m_listing;
    QList<KeptDump> m_kept;
    QTabWidget* m_tabs;
    DumpPanel* m_dumpPanel;
    PagedTable<KeptDump>* m_keptTable;
    QPushButton* m_copy;
    QPushButton* m_save;
    QPushButton* m_take;
};

} // namespace diwan
