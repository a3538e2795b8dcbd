#include "ui/jobs/running_jobs.h"

#include "models/formats/formats.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/ticker.h"

#include <QProgressBar>

namespace diwan {

namespace {

JobStatus statusFromRecord(const JobRecord& job)
{
    JobStatus status{.record = job.id.value, .title = job.title, .isCancelling = job.isStopping};
    const auto step = std::ranges::find(job.steps, JobState::Running, &StepRecord::state);
    if (step == job.steps.end())
        return status;
    status.stage = step->title;
    status.done = step->read;
    status.total = step->total;
    status.perSecond = step->perSecond;
    if (step->perSecond > 0 && step->total >= step->read)
        status.timeLeft = std::chrono::milliseconds(1'000 * (step->total - step->read) / step->perSecond);
    return status;
}

} // namespace

RunningJobs::RunningJobs(const JobBoard& board, std::function<void(JobId)> stop)
    : Card(tr("Running now"))
    , m_board(board)
    , m_stop(std::move(stop))
{
    setObjectName("runningJobs");
    m_note->setObjectName("runningNote");
    addToHeader(m_note);
    body().setSpacing(space::tight);
    for (int number = 0; Place & place : m_places)
        build(place, ++number);
    // The first place keeps its height while it is empty, so that the history does not jump as jobs come and go.
    m_places.front().widget->setMinimumHeight(m_places.front().widget->sizeHint().height());
    new Ticker(*this, JobBar::pollInterval, [this] { poll(); });
}

void RunningJobs::build(Place& place, int number)
{
    const QString name = QString("running%1").arg(number);
    place.title = new Label({}, TextRole::Strong);
    place.title->setObjectName(name + "Title");
    place.progress = new QProgressBar;
    place.progress->setObjectName(name + "Progress");
    place.progress->setFixedSize(3 * space::control, space::medium);
    place.detail = new Label({}, TextRole::Caption);
    place.detail->setObjectName(name + "Detail");
    place.stop = makeButton({name + "Stop", tr("Stop"), Icon::Pause, [this, &place] { stopJobAt(place); }});
    QHBoxLayout* row = makeRow({place.title, place.progress, place.stop});
    row->setStretchFactor(place.title, 1);
    QVBoxLayout* column = makeColumn({place.detail}, 0);
    column->insertLayout(0, row);
    place.widget = new QWidget;
    place.widget->setLayout(column);
    body().addWidget(place.widget);
}

void RunningJobs::stopJobAt(const Place& place)
{
    place.stop->setEnabled(false);
    if (place.job.record != 0)
        m_stop({place.job.record});
    else
        m_board.cancel(place.job.id);
}

void RunningJobs::setRecords(const QList<JobRecord>& running)
{
    m_recorded.clear();
    std::ranges::transform(running, std::back_inserter(m_recorded), statusFromRecord);
    poll();
}

void RunningJobs::poll()
{
    std::vector<JobStatus> jobs = m_board.running();
    // Dropped for good, so that one which leaves the board does not come back as it was last read.
    for (const JobStatus& own : jobs)
        std::erase_if(m_recorded, [&own](const JobStatus& each) { return each.record == own.record; });
    jobs.insert(jobs.end(), m_recorded.begin(), m_recorded.end());

    m_hasAny = !jobs.empty();
    for (size_t index = 0; index < m_places.size(); ++index) {
        m_places.at(index).widget->setVisible(index == 0 || index < jobs.size());
        showJob(m_places.at(index), index < jobs.size() ? &jobs[index] : nullptr);
    }
    const qint64 others = std::ssize(jobs) - std::ssize(m_places);
    m_note->setText(others > 0 ? tr("and %1 more, in the history").arg(formatCount(others)) : QString());
}

void RunningJobs::showJob(Place& place, const JobStatus* job)
{
    for (QWidget* widget : std::initializer_list<QWidget*>{place.title, place.progress, place.stop})
        widget->setVisible(job != nullptr);
    if (!job)
        return place.detail->setText(tr("Nothing is running. An import or a zakat run shows its progress here."));
    place.job = *job;
    place.title->setText(job->title);
    JobBar::showProgress(*place.progress, *job);
    place.detail->setText(job->isCancelling ? tr("Stopping after the chunk in hand…")
                                            : JobBar::describe(*job, JobBar::Pace::Shown));
    place.stop->setAccessibleName(tr("Stop %1").arg(job->title));
    place.stop->setDisabled(job->isCancelling);
}

} // namespace diwan
