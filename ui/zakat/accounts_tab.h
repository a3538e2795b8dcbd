// The accounts on which zakat is assessed, and their exemptions.
#pragma once

#include "services/zakat/account_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class AccountsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::AccountsTab)

public:
    explicit AccountsTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }
    static Action importAction(DeskPage& page, const QString& path = {});

private:
    [[nodiscard]] TableSpec<ListedAccount> tableSpec() const;
    void reload();
    void changeExemption(const ListedAccount& account);

    SearchField* m_search;
    QComboBox* m_show;
    PagedTable<ListedAccount>* m_table;
};

} // namespace diwan
