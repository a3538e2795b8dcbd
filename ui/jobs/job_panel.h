// One job of the history: how it stands, its steps and the rows that it skipped, with what can be done about it.
#pragma once

#include "services/jobs/job.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;

class JobPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::JobPanel)

public:
    struct Actions {
        std::function<void(const JobRecord&)> stop;
        std::function<void(const JobRecord&)> resume;
        std::function<void(const JobRecord&)> abandon;
        std::function<void(const JobRecord&)> undo;
    };

    static Cell stateCell(JobState state);

    JobPanel(const Desk& desk, const Actions& actions);

    void showJob(const JobRecord* job); ///< Null hides the panel.

private:
    [[nodiscard]] TableSpec<StepRecord> stepSpec() const;
    [[nodiscard]] TableSpec<SkippedRow> skippedSpec(const Desk& desk) const;
    [[nodiscard]] static QString messageOf(const JobRecord& job);

    JobRecord m_job;
    Card* m_card;
    Label* m_facts = new Label({}, TextRole::Caption);
    Label* m_message = new Label;
    QPushButton* m_stop;
    QPushButton* m_resume;
    QPushButton* m_abandon;
    QPushButton* m_undo;
    QTabWidget* m_tabs;
    PagedTable<StepRecord>* m_steps;
    PagedTable<SkippedRow>* m_skipped;
};

} // namespace diwan
