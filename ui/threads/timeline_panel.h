// The live timeline: a lane for each thread, with its state now and how busy it has been.
#pragma once

#include "services/monitoring/dumps/thread_timeline.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Badge;
class SearchField;

class TimelinePanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::TimelinePanel)

public:
    explicit TimelinePanel(const Desk& desk);

private:
    [[nodiscard]] TableSpec<ThreadLane> lanesSpec() const;
    static QHBoxLayout* makeLegend();
    void read();
    void showVerdict();

    const ThreadTimeline& m_timeline;
    ThreadLanes m_shown;
    Badge* m_verdict;
    SearchField* m_filter;
    QComboBox* m_range;
    PagedTable<ThreadLane>* m_table;
    QWidget* m_axis;
};

} // namespace diwan
