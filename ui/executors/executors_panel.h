// The Executors tab: whether Diwan is keeping up, and a live chart for each of its five pools of threads.
#pragma once

#include "ui/executors/executor_trend.h"
#include "ui/executors/executor_words.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/ticker.h"

class QStackedWidget;

namespace diwan {

class ExecutorCard;
class ExecutorDetail;

class ExecutorsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorsPanel)

public:
    /// `changeLimits` is given the executor that is open, and the button that was pressed.
    ExecutorsPanel(const Sampler& sampler, std::function<void(const ExecutorOptions&, QPushButton*)> changeLimits);

    void refresh(); ///< It does this by itself, twice a second, while it is in view.

    /// Opens one large, by its name, such as "cpu". Any other name shows all five.
    void openExecutor(const QString& name);

private:
    QWidget* makeCards();
    static QWidget* makeGuide();
    void togglePause();
    void showVerdict(const Verdict& verdict);
    void draw();

    const Sampler& m_sampler;
    std::vector<ExecutorStatus> m_statuses;
    Moment m_until;
    Duration m_range = std::chrono::minutes(1);
    std::optional<size_t> m_opened;

    Banner* m_verdict = new Banner;
    QPushButton* m_pause;
    QStackedWidget* m_views;
    std::vector<ExecutorCard*> m_cards;
    ExecutorDetail* m_detail;
    Ticker m_ticker;
};

} // namespace diwan
