// The jobs that are running now, here or in another process, each with its step, pace and time left.
#pragma once

#include "services/jobs/job.h"
#include "services/progress/job_board.h"
#include "ui/widgets/card.h"

class QProgressBar;

namespace diwan {

class RunningJobs final : public Card {
    Q_DECLARE_TR_FUNCTIONS(diwan::RunningJobs)

public:
    RunningJobs(const JobBoard& board, std::function<void(JobId)> stop);

    /// All that the book says are running. Those of this process are shown from the board, which is more up to date.
    void setRecords(const QList<JobRecord>& running);
    [[nodiscard]] bool hasAny() const { return m_hasAny; }

private:
    struct Place {
        JobStatus job;
        QWidget* widget = nullptr;
        Label* title = nullptr;
        QProgressBar* progress = nullptr;
        Label* detail = nullptr;
        QPushButton* stop = nullptr;
    };

    void build(Place& place, int number);
    void stopJobAt(const Place& place);
    void poll();
    static void showJob(Place& place, const JobStatus* job);

    const JobBoard& m_board;
    std::function<void(JobId)> m_stop;
    std::vector<JobStatus> m_recorded;
    std::array<Place, 2> m_places;
    Label* m_note = new Label({}, TextRole::Muted);
    bool m_hasAny = false;
};

} // namespace diwan
