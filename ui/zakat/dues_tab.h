// What each holder owes by approved runs, and has paid.
#pragma once

#include "services/zakat/dues_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class DuesTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::DuesTab)

public:
    explicit DuesTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }
    /// "show" can be "outstanding".
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<HolderDues> tableSpec() const;
    void reload();
    void takePayment(const HolderDues& dues);
    void assignReceipt(const HolderDues& dues);

    SearchField* m_search;
    QComboBox* m_show;
    PagedTable<HolderDues>* m_table;
};

} // namespace diwan
