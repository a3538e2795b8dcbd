// The Executors page: whether Diwan is keeping up, and a live chart for each of its five pools of threads.
#pragma once

#include "ui/executors/executor_trend.h"
#include "ui/executors/executor_words.h"
#include "ui/widgets/console_page.h"
#include "ui/widgets/ticker.h"

class QStackedWidget;

namespace diwan {

class ExecutorCard;
class ExecutorDetail;

class ExecutorsPage final : public ConsolePage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorsPage)

public:
    explicit ExecutorsPage(const Sampler& sampler, QWidget* parent = nullptr);

    void refresh() override; ///< The page does this by itself, twice a second, while it is in view.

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
    Verdict m_verdict;

    QPushButton* m_pause = nullptr;
    QStackedWidget* m_views;
    std::vector<ExecutorCard*> m_cards;
    ExecutorDetail* m_detail;
    Ticker m_ticker;
};

} // namespace diwan
