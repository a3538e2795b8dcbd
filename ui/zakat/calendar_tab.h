// The months of a Hijri year, whose starts a sighting of the moon can move.
#pragma once

#include "services/calendar/calendar_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class CalendarTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::CalendarTab)

public:
    explicit CalendarTab(DeskPage& page);

    void refresh() override;

private:
    [[nodiscard]] TableSpec<HijriMonth> tableSpec() const;
    void moveBy(int years);
    void recordSighting(const HijriMonth& month);

    int m_year;
    Label* m_title = new Label({}, TextRole::Strong);
    PagedTable<HijriMonth>* m_table;
};

} // namespace diwan
