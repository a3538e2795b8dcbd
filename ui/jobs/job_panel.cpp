#include "ui/jobs/job_panel.h"

#include "models/formats/formats.h"
#include "services/jobs/job_service.h"
#include "ui/widgets/card.h"

#include <QTabWidget>

namespace diwan {

Cell JobPanel::stateCell(JobState state)
{
    const std::array<Cell, codes<JobState>.size()> cells{{{tr("Waiting")},
                                                          {tr("Running"), Tone::Info},
                                                          {tr("Completed"), Tone::Success},
                                                          {tr("Stopped"), Tone::Warning},
                                                          {tr("Failed"), Tone::Error},
                                                          {tr("Interrupted"), Tone::Warning},
                                                          {tr("Abandoned")}}};
    return cells.at(size_t(state));
}

JobPanel::JobPanel(const Desk& desk, const Actions& actions)
    : m_card(new Card)
    , m_stop(makeButton({"stopJob", tr("Stop"), Icon::Pause, [this, actions] { actions.stop(m_job); }}))
    , m_resume(makeButton({"resumeJob", tr("Resume"), Icon::Play, [this, actions] { actions.resume(m_job); }},
                          ButtonKind::Primary))
    , m_abandon(makeButton({"abandonJob", tr("Abandon"), Icon::None, [this, actions] { actions.abandon(m_job); }}))
    , m_undo(makeButton({"undoImport", tr("Undo…"), Icon::None, [this, actions] { actions.undo(m_job); }}))
    , m_tabs(makeTabs("jobDetailTabs", tr("The chosen job")))
    , m_steps(new PagedTable(desk.caller, stepSpec()))
    , m_skipped(new PagedTable(desk.caller, skippedSpec(desk)))
{
    setObjectName("jobPanel");
    m_facts->setObjectName("jobFacts");
    m_message->selectable();
    nameControl(m_message, "jobMessage", tr("What became of the job"));
    for (QPushButton* button : {m_undo, m_abandon, m_resume, m_stop})
        m_card->addToHeader(button);
    m_card->body().setSpacing(space::tight);
    m_card->body().addWidget(m_facts);
    m_card->body().addWidget(m_message);
    m_tabs->addTab(m_steps, tr("Steps"));
    m_tabs->addTab(m_skipped, {});
    QVBoxLayout* column = makeColumn({m_card, m_tabs}, space::tight);
    column->setStretchFactor(m_tabs, 1);
    setLayout(column);
    setFixedWidth(15 * space::control);
    hide();
}

TableSpec<StepRecord> JobPanel::stepSpec() const
{
    using Row = const StepRecord&;
    // A step that is one task has no rows to count.
    const auto read = [](Row row) {
        if (row.read == 0)
            return QString();
        return row.read < row.total ? tr("%1 of %2").arg(formatCount(row.read), formatCount(row.total))
                                    : formatCount(row.read);
    };
    const auto written = [](Row row) { return row.read == 0 ? QString() : formatCount(row.written); };
    return {.name = "stepTable",
            .accessibleName = tr("Steps"),
            .columns = {{tr("Step"), &StepRecord::title, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Status"), [](Row row) { return stateCell(row.state); }, {}, CellKind::Status},
                        {tr("Read"), read, {}, CellKind::Amount},
                        {tr("Written"), written, {}, CellKind::Amount}},
            .rows = [this] { return m_job.steps; }};
}

TableSpec<SkippedRow> JobPanel::skippedSpec(const Desk& desk) const
{
    return {
        .name = "skippedTable",
        .accessibleName = tr("Skipped rows"),
        .columns = {{tr("Row"), [](const SkippedRow& row) { return QString::number(row.row); }, {}, CellKind::Amount},
                    {tr("Reason"), &SkippedRow::reason, {}, CellKind::Text, ColumnWidth::Stretch}},
        .load = [this, &desk](const PageRequest& page) { return desk.services.jobHistory.skippedRows(m_job.id, page); },
        .empty = {Icon::Check, tr("No skipped rows")}};
}

QString JobPanel::messageOf(const JobRecord& job)
{
    if (job.state == JobState::Interrupted)
        return tr("Diwan closed before the job ended. What it had written is kept.");
    if (job.state == JobState::Stopped)
        return tr("It was stopped, and can go on from there.");
    return job.isStopping ? tr("It will stop after the chunk in hand.") : job.message;
}

void JobPanel::showJob(const JobRecord* job)
{
    setVisible(job != nullptr);
    if (!job)
        return;
    const bool isAnother = std::exchange(m_job, *job).id != job->id;
    m_card->setTitle(tr("Job %1").arg(job->id.value));
    m_stop->setVisible(job->state == JobState::Running);
    m_stop->setDisabled(job->isStopping);
    m_resume->setVisible(job->canResume());
    m_resume->setText(job->checkpoint ? tr("Resume") : tr("Try again"));
    m_resume->setAccessibleName(m_resume->text());
    m_abandon->setVisible(job->canResume());
    const bool hasEnded = job->state == JobState::Completed || job->state == JobState::Abandoned;
    m_undo->setVisible(hasEnded && job->kind.endsWith(u".import") && !job->isUndone);

    QStringList facts{tr("Started %1").arg(formatDateTime(job->started))};
    if (job->state != JobState::Running && job->attempts == 1)
        facts += tr("ran for %1").arg(formatDuration(std::chrono::milliseconds(job->started.msecsTo(job->updated))));
    if (job->attempts > 1)
        facts += tr("attempt %1").arg(formatCount(job->attempts));
    m_facts->setText((facts << job->operatorName).join(" · "));
    m_message->setText(messageOf(*job));
    m_message->setHidden(m_message->text().isEmpty());

    const qint64 skipped = job->sum(&StepRecord::skipped);
    m_tabs->setTabText(1, skipped == 0 ? tr("Skipped rows") : tr("Skipped rows (%1)").arg(formatCount(skipped)));
    for (TablePanel* table : std::initializer_list<TablePanel*>{m_steps, m_skipped}) {
        if (isAnother)
            table->reload();
        else
            table->refresh();
    }
}

} // namespace diwan
