// The running jobs, for the status bar: each with its stage, progress, time left and a way to cancel it.
#pragma once

#include "services/progress/job_board.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

class QProgressBar;

namespace diwan {

class JobBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::JobBar)

public:
    enum class Pace { Hidden, Shown };
    static constexpr std::chrono::milliseconds pollInterval{200};

    /// "Importing rows · 400 of 1,000 · 50 a second · 12 s left"
    static QString describe(const JobStatus& job, Pace pace);
    static void showProgress(QProgressBar& bar, const JobStatus& job);

    explicit JobBar(const JobBoard& board, QWidget* parent = nullptr);

private:
    struct Place {
        qint64 job = 0;
        QWidget* widget = nullptr;
        Label* title = nullptr;
        QProgressBar* progress = nullptr;
        Label* detail = nullptr;
        QPushButton* cancel = nullptr;
    };

    void build(Place& place, int number);
    void poll();
    static void showJob(Place& place, const JobStatus& job);

    const JobBoard& m_board;
    std::array<Place, 2> m_places;
    Label* m_note = new Label({}, TextRole::Caption);
};

} // namespace diwan
