// The window while an operator is signed in: sidebar, header, the pages and the running jobs.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/shell/book_source.h"
#include "ui/widgets/table_host.h"

class QStackedWidget;

namespace diwan {

class Sidebar;
class WindowMenu;

class Workspace final : public QWidget, public TableHost {
    Q_DECLARE_TR_FUNCTIONS(diwan::Workspace)

public:
    struct Actions {
        std::function<void()> closeBook;
        std::function<void()> lock;
    };

    /// As --page takes them, in the order of the sidebar.
    static QStringList pageNames();

    /// The book and the menu must outlive it.
    Workspace(OpenBook& book, const QString& operatorName, const Actions& actions, WindowMenu& menu);
    ~Workspace() override;

    void go(const QString& name, const Focus& focus = {});
    [[nodiscard]] QString currentPage() const;
    void signOut();
    void offerToSave(TablePanel& table) override;
    [[nodiscard]] Caller& caller() override { return m_caller; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct PageSpec;

    static QList<PageSpec> pages();
    void addPage(const PageSpec& spec);
    void openPalette(const WindowMenu& menu);
    void countApprovals();

    Caller m_caller;
    Caller m_monitorCaller;
    Reminders m_reminders;
    Desk m_desk;
    Sidebar* m_sidebar;
    QStackedWidget* m_stack;
    QMap<QString, ConsolePage*> m_pages;
    EventBus::Subscription m_onChangedElsewhere;
    EventBus::Subscription m_onApprovalsChanged;
    Latest m_countingApprovals;
};

} // namespace diwan
