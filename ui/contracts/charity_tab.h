// Late charges that are held for charity, and the payments that have been made out of them.
#pragma once

#include "services/contracts/charity_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class CharityTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::CharityTab)

public:
    explicit CharityTab(DeskPage& page);

    void refresh() override;

private:
    [[nodiscard]] TableSpec<CharityPayment> tableSpec() const;
    void pay();
    void reverse(const CharityPayment& payment);

    Totals m_held;
    Label* m_heldLabel = new Label({}, TextRole::Strong);
    PagedTable<CharityPayment>* m_table;
    QPushButton* m_pay;
    Latest m_reading;
};

} // namespace diwan
