// The tabs of the Zakat page: one run's results, the accounts, and the runs.
#pragma once

#include "models/keys/id.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

struct ListedAccount;
struct ListedResult;
struct ZakatRun;
class SearchField;

class ZakatTables final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ZakatTables)

public:
    struct Actions {
        std::function<void()> run;
        std::function<void()> importAccounts;
        std::function<void(const QString& account)> assess;
    };

    ZakatTables(const Desk& desk, const Actions& actions);

    void refresh();
    /// The results follow the latest run, until the operator opens another.
    void setLatestRun(const std::optional<ZakatRun>& run);
    void showLatestResults();
    void setHasAccounts(bool hasAccounts);

private:
    QWidget* makeResults();
    QWidget* makeAccounts();
    QWidget* makeRuns();
    void showRun(const ZakatRun& run);
    void reloadResults();
    void reloadAccounts();

    const Desk& m_desk;
    Actions m_actions;
    QTabWidget* m_tabs;
    RunId m_run;
    bool m_followsLatest = true;
    bool m_hasAccounts = true;
    SearchField* m_resultSearch = nullptr;
    QComboBox* m_liability = nullptr;
    Label* m_runCaption = nullptr;
    PagedTable<ListedResult>* m_results = nullptr;
    SearchField* m_accountSearch = nullptr;
    PagedTable<ListedAccount>* m_accounts = nullptr;
    PagedTable<ZakatRun>* m_runs = nullptr;
};

} // namespace diwan
