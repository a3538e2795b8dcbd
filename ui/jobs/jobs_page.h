// The Jobs page: what is running, and the history of imports and runs, with Stop, Resume, Abandon and Undo; the
// schedules; and the backups.
#pragma once

#include "services/jobs/job.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class BackupsPanel;
class JobPanel;
class RunningJobs;
class SchedulesPanel;

class JobsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::JobsPage)

public:
    explicit JobsPage(const Desk& desk);

    void refresh() override;
    /// "show" is "unfinished" for the jobs that were left undone; "resume" is the number of a job to offer to resume.
    /// "tab" is "schedules" or "backups" for that tab.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] QWidget* makeJobsTab();
    [[nodiscard]] TableSpec<JobRecord> historySpec() const;
    void filterChanged();
    void stop(JobId id);
    void offerToResume(const JobRecord& job);
    void resume(JobId id);
    void offerToAbandon(const JobRecord& job);
    void offerToUndo(const JobRecord& job);

    QTabWidget* m_tabs;
    RunningJobs* m_running;
    QComboBox* m_filter;
    PagedTable<JobRecord>* m_history;
    JobPanel* m_panel;
    SchedulesPanel* m_schedules;
    BackupsPanel* m_backups;
    Latest m_readingRunning;
};

} // namespace diwan
