#include "ui/widgets/job_bar.h"

#include "models/formats/formats.h"
#include "ui/widgets/ticker.h"

#include <QProgressBar>

namespace diwan {

namespace {
constexpr int progressSteps = 1000;
} // namespace

JobBar::JobBar(const JobBoard& board, QWidget* parent)
    : QWidget(parent)
    , m_board(board)
{
    nameControl(this, "jobBar", tr("Running jobs"));
    m_note->setObjectName("jobNote");
    QHBoxLayout* row = makeRow({}, space::large);
    row->setContentsMargins(space::small, 0, space::small, 0);
    row->addStrut(space::large);
    setLayout(row);
    int number = 0;
    for (Place& place : m_places) {
        build(place, ++number);
        row->addWidget(place.widget);
    }
    row->addWidget(m_note);
    row->addStretch(1);

    new Ticker(*this, pollInterval, [this] { poll(); });
    poll();
}

void JobBar::build(Place& place, int number)
{
    const QString name = QString("job%1").arg(number);
    place.title = new Label({}, TextRole::Strong);
    place.title->setObjectName(name + "Title");
    place.detail = new Label({}, TextRole::Caption);
    place.detail->setObjectName(name + "Detail");
    place.progress = new QProgressBar;
    place.progress->setObjectName(name + "Progress");
    place.progress->setFixedSize(4 * space::control, space::medium);
    place.cancel = makeButton({name + "Cancel", tr("Cancel"), Icon::None, [this, &place] {
                                   m_board.cancel(place.job);
                                   poll();
                               }});
    place.cancel->setFixedHeight(space::large);
    place.widget = new QWidget;
    // The button comes before the text that changes, so that it stays under the pointer.
    place.widget->setLayout(makeRow({place.title, place.progress, place.cancel, place.detail}));
}

void JobBar::poll()
{
    const std::vector<JobStatus> jobs = m_board.running();
    for (size_t index = 0; index < m_places.size(); ++index) {
        m_places.at(index).widget->setVisible(index < jobs.size());
        if (index < jobs.size())
            showJob(m_places.at(index), jobs.at(index));
    }
    const qint64 others = std::ssize(jobs) - std::ssize(m_places);
    m_note->setText(jobs.empty() ? tr("No jobs running")
                    : others > 0 ? tr("and %1 more").arg(formatCount(others))
                                 : QString());
}

QString JobBar::describe(const JobStatus& job, Pace pace)
{
    QStringList parts{job.stage};
    if (job.total > 0)
        parts << tr("%1 of %2").arg(formatCount(job.done), formatCount(job.total));
    if (pace == Pace::Shown && job.perSecond > 0)
        parts << tr("%1 a second").arg(formatCount(job.perSecond));
    if (job.timeLeft)
        parts << tr("%1 left").arg(formatDuration(std::chrono::ceil<std::chrono::seconds>(*job.timeLeft)));
    parts.removeAll(QString());
    return parts.join(" · ");
}

void JobBar::showProgress(QProgressBar& bar, const JobStatus& job)
{
    bar.setAccessibleName(job.title);
    bar.setRange(0, job.total > 0 ? progressSteps : 0);
    if (job.total > 0)
        bar.setValue(static_cast<int>(std::min(job.done, job.total) * progressSteps / job.total));
}

void JobBar::showJob(Place& place, const JobStatus& job)
{
    place.job = job.id;
    place.title->setText(job.title);
    place.detail->setText(job.isCancelling ? tr("Cancelling…") : describe(job, Pace::Hidden));
    showProgress(*place.progress, job);
    place.cancel->setAccessibleName(tr("Cancel %1").arg(job.title));
    place.cancel->setDisabled(job.isCancelling);
}

} // namespace diwan
