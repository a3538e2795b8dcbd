// What has been paid out of the zakat fund.
#pragma once

#include "services/zakat/payout_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class PayoutsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::PayoutsTab)

public:
    PayoutsTab(DeskPage& page, std::function<Currency()> currency);

    void refresh() override;
    /// "search" is searched for, and "payout" selected.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<ListedPayout> tableSpec() const;
    [[nodiscard]] Action payOutAction(const QString& name);
    void reload();
    void reverse(const ListedPayout& row);

    std::function<Currency()> m_currency;
    SearchField* m_search;
    Label* m_room = new Label({}, TextRole::Muted);
    PagedTable<ListedPayout>* m_table;
    Latest m_readingRoom;
};

} // namespace diwan
