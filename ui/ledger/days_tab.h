// The days that have been closed, each with its profit and its ageing.
#pragma once

#include "services/contracts/day_close_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class DaysTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::DaysTab)

public:
    static Action closeAction(DeskPage& page, const QString& name);

    DaysTab(DeskPage& page, std::function<Currency()> currency);

    void refresh() override;
    /// "earning" opens the contracts behind that entry of earned profit.
    void focusOn(const Focus& focus) override;

private:
    static void askToClose(DeskPage& page);
    [[nodiscard]] TableSpec<DayClose> tableSpec() const;
    void showShares(qint64 earning);

    std::function<Currency()> m_currency;
    PagedTable<DayClose>* m_table;
};

} // namespace diwan
