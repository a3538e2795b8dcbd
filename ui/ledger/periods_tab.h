// The periods that are closed, and the closing of the next.
#pragma once

#include "services/ledger/period_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class PeriodsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::PeriodsTab)

public:
    explicit PeriodsTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }

private:
    [[nodiscard]] TableSpec<ClosedPeriod> tableSpec();
    [[nodiscard]] Action closeAction(const QString& name);
    void askToClose();

    PagedTable<ClosedPeriod>* m_table;
};

} // namespace diwan
