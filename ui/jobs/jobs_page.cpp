#include "ui/jobs/jobs_page.h"

#include "models/formats/formats.h"
#include "services/imports/import_service.h"
#include "services/jobs/job_service.h"
#include "services/schedules/scheduler.h"
#include "services/settings/settings_service.h"
#include "ui/backups/backups_panel.h"
#include "ui/jobs/job_panel.h"
#include "ui/jobs/running_jobs.h"
#include "ui/schedules/schedules_panel.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/ticker.h"

#include <QTabWidget>

namespace diwan {

JobsPage::JobsPage(const Desk& desk)
    : DeskPage(desk, "jobs", tr("Jobs"),
               tr("Long work, which can be stopped and resumed, and the work that is done at intervals"))
    , m_tabs(makeTabs("jobTabs", tr("Jobs")))
    , m_running(new RunningJobs(desk.services.jobs, std::bind_front(&JobsPage::stop, this)))
    , m_filter(makeFilter("jobFilter", tr("Jobs to list"),
                          {{{}, tr("All jobs")}, {"unfinished", tr("Left unfinished")}},
                          [this](const QString&) { filterChanged(); }))
    , m_history(new PagedTable(desk.caller, historySpec()))
    , m_panel(new JobPanel(desk, {.stop = [this](const JobRecord& job) { stop(job.id); },
                                  .resume = std::bind_front(&JobsPage::offerToResume, this),
                                  .abandon = std::bind_front(&JobsPage::offerToAbandon, this),
                                  .undo = std::bind_front(&JobsPage::offerToUndo, this)}))
    , m_schedules(new SchedulesPanel(*this))
    , m_backups(new BackupsPanel(*this))
{
    follow<JobChanged, ScheduleChanged, SettingsChanged, BackupsChanged, CaughtUp>();
    m_tabs->addTab(makeJobsTab(), tr("Jobs"));
    m_tabs->addTab(m_schedules, tr("Schedules"));
    m_tabs->addTab(m_backups, tr("Backups"));
    body().addWidget(m_tabs, 1);
    m_history->onCurrent(std::bind_front(&JobPanel::showJob, m_panel));
    m_history->selectFirstRowByDefault();
    m_history->sortBy("job", Qt::DescendingOrder);
    filterChanged();

    // Nothing announces a chunk, or that another process has died.
    new Ticker(*this, std::chrono::seconds(1), [this] {
        if (m_running->hasAny())
            markStale();
    });
}

QWidget* JobsPage::makeJobsTab()
{
    QVBoxLayout* column = makeColumn({m_running});
    column->addWidget(underFilters({new Label(tr("History"), TextRole::Heading), nullptr, m_filter}, m_history), 1);
    QHBoxLayout* row = makeRow({m_panel}, space::medium);
    row->insertLayout(0, column, 1);
    auto* tab = new QWidget;
    tab->setLayout(row);
    return tab;
}

TableSpec<JobRecord> JobsPage::historySpec() const
{
    using Row = const JobRecord&;
    const auto number = [](Row row) { return QString::number(row.id.value); };
    const auto load = [this](const PageRequest& page) {
        return services().jobHistory.list(m_filter->currentIndex() == 0 ? JobFilter::All : JobFilter::LeftUndone, page);
    };
    return {.name = "jobTable",
            .accessibleName = tr("History"),
            .columns = {{tr("Job"), number, "job", CellKind::Amount},
                        {tr("Work"), &JobRecord::title, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Day"), [](Row row) { return formatDay(row.started.toLocalTime().date()); }},
                        {tr("Status"),
                         [](Row row) { return row.isUndone ? Cell(tr("Undone")) : JobPanel::stateCell(row.state); },
                         {},
                         CellKind::Status}},
            .key = number,
            .load = load};
}

void JobsPage::filterChanged()
{
    m_history->setEmptyMessage(
        m_filter->currentIndex() == 0
            ? EmptyMessage{Icon::Jobs, tr("No jobs yet"), tr("Imports, zakat runs and day closes are listed here.")}
            : EmptyMessage{Icon::Check, tr("Nothing is left unfinished"), tr("No job is waiting to be resumed.")});
    m_history->select({});
    m_history->reload();
}

void JobsPage::refresh()
{
    m_history->refresh();
    m_schedules->refresh();
    m_backups->refresh();
    reread(m_readingRunning, services().jobHistory.list(JobFilter::Running, {}),
           [this](const Page<JobRecord>& running) { m_running->setRecords(running.rows); });
}

void JobsPage::focusOn(const Focus& focus)
{
    m_tabs->setCurrentIndex(std::max(0, int(QStringList{"jobs", "schedules", "backups"}.indexOf(focus.value("tab")))));
    chooseValue(m_filter, focus.value("show"));
    if (!focus.contains("resume"))
        return;
    m_history->select(focus["resume"]);
    desk().caller.call(this, services().jobHistory.find({focus["resume"].toLongLong()}),
                       std::bind_front(&JobsPage::offerToResume, this), errorToBanner());
}

void JobsPage::stop(JobId id)
{
    desk().caller.call(
        this, services().jobHistory.stop(id), [this](const JobRecord&) { markStale(); }, errorToBanner());
}

void JobsPage::offerToResume(const JobRecord& job)
{
    auto* form = new FormDialog("resumeDialog", tr("Resume job %1").arg(job.id.value), tr("Resume"), this);
    form->setIntroduction(job.title);
    const qint64 read = job.sum(&StepRecord::read);
    const qint64 total = job.sum(&StepRecord::total);
    form->setSummary(read == 0 ? tr("It will go on from its first row. Nothing is written or charged twice.")
                               : tr("It has dealt with %1 of %2 rows, and will go on with the other %3. Nothing is "
                                    "written or charged twice.")
                                     .arg(formatCount(read), formatCount(total), formatCount(total - read)));
    form->onSubmit([this, form, id = job.id] {
        form->finish();
        resume(id);
    });
    form->open();
}

void JobsPage::resume(JobId id)
{
    // Once it runs it is no longer unfinished, and would drop out of that list.
    chooseValue(m_filter, {});
    m_history->select(QString::number(id.value));
    banner().hide();
    desk().caller.call(
        this, services().jobHistory.resume(id),
        [this](const JobRecord& job) {
            announce(tr("Job %1 is complete. %2").arg(job.id.value).arg(job.message),
                     job.sum(&StepRecord::skipped) > 0 ? Tone::Warning : Tone::Success);
        },
        [this](const Error& error) {
            banner().showError(error);
            markStale();
        });
}

void JobsPage::offerToUndo(const JobRecord& job)
{
    auto* form = new FormDialog("undoDialog", tr("Undo job %1").arg(job.id.value), tr("Undo the import"), this);
    form->setIntroduction(job.title + u'\n' + job.message);
    form->addText("reason", tr("Reason"), tr("Kept in the book for good"));
    form->addCheck("anyway", tr("Undo it all the same"));
    form->setFieldVisible("anyway", false);
    form->setSummary(tr("All that it imported will be reversed, or else nothing. The records stay in the book beside "
                        "their reversals, and the file can then be imported again."),
                     {}, Tone::Warning);
    const auto request = [form, id = job.id] {
        return UndoRequest{QString::number(id.value), form->value("reason"), form->value("anyway")};
    };
    form->checkAs(request);
    form->onSubmit([this, form, request] {
        const auto onUndone = [this, form](const UndoneImport& done) {
            form->finish();
            announce(tr("Job %1 is undone. Rows reversed: %2.")
                         .arg(QString::number(done.job.value), formatCount(done.rows)));
        };
        desk().caller.call(form, services().imports.undo(request()), onUndone, [form](const Error& error) {
            if (error.code() == undoCautionsCode)
                form->setFieldVisible("anyway", true);
            form->showError(error);
        });
    });
    form->open();
}

void JobsPage::offerToAbandon(const JobRecord& job)
{
    auto* form = new FormDialog("abandonDialog", tr("Abandon job %1").arg(job.id.value), tr("Abandon"), this);
    form->setIntroduction(job.title);
    form->setSummary(tr("It can never be resumed. Rows that it has imported stay in the book, and an unfinished zakat "
                        "run never counts."),
                     {}, Tone::Warning);
    form->onSubmit([this, form, id = job.id] {
        form->send(desk().caller, services().jobHistory.abandon(id),
                   [this](const JobRecord& done) { announce(tr("Job %1 is abandoned.").arg(done.id.value)); });
    });
    form->open();
}

} // namespace diwan
