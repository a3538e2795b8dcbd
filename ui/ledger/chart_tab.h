// The chart of accounts, to which the operator adds their own.
#pragma once

#include "models/ledger/chart.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class ChartTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::ChartTab)

public:
    explicit ChartTab(DeskPage& page);

    void refresh() override;

private:
    [[nodiscard]] TableSpec<LedgerAccount> tableSpec() const;
    [[nodiscard]] QList<LedgerAccount> matching() const;
    void addAccount();

    QList<LedgerAccount> m_accounts;
    SearchField* m_search;
    PagedTable<LedgerAccount>* m_table;
    Latest m_reading;
};

} // namespace diwan
