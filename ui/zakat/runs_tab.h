// The zakat runs, with the review of the one that is chosen, and the decision on it.
#pragma once

#include "services/zakat/run_review.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class ReviewPanel;

class RunsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::RunsTab)

public:
    RunsTab(DeskPage& page, Action run, Action importAccounts);

    void refresh() override;
    /// "run" is the number of one to choose.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<ZakatRun> tableSpec() const;
    void readReview(const ZakatRun* run);
    void showReview(std::optional<RunReview> review);
    void showResults(const QString& filter);

    Action m_run;
    Action m_importAccounts;
    PagedTable<ZakatRun>* m_table;
    ReviewPanel* m_panel;
    QPushButton* m_results;
    QPushButton* m_statements;
    QPushButton* m_discard;
    QPushButton* m_approve;
    RunId m_chosen;
    std::optional<RunReview> m_review;
    Latest m_reading;
    Latest m_countingAccounts;
};

} // namespace diwan
