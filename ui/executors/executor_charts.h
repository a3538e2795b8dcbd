// The charts of the Executors tab: a card for each executor and one for the process, or one of them opened large. Only
// what is in view is drawn.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "ui/executors/executor_trend.h"

#include <QStackedWidget>

class QPushButton;

namespace diwan {

class ExecutorCard;
class ExecutorDetail;
class ProcessCard;
class ProcessDetail;

class ExecutorCharts final : public QStackedWidget {
public:
    /// It is given the executor that is open, and the button that was pressed.
    using ChangeLimits = std::function<void(const ExecutorOptions&, QPushButton*)>;

    ExecutorCharts(std::vector<ExecutorStatus> statuses, const std::shared_ptr<ChartCursor>& cursor,
                   ChangeLimits changeLimits);

    /// By its name, such as "cpu", or "process". Any other name shows all the cards.
    void open(const QString& name);
    [[nodiscard]] QString openExecutor() const; ///< Empty unless one is open.

    void showStatuses(std::vector<ExecutorStatus> statuses, bool isLive);
    void showTrend(ExecutorTrend trend);
    [[nodiscard]] const ExecutorTrend& trend() const { return m_trend; }

private:
    QWidget* makeCards(const std::shared_ptr<ChartCursor>& cursor);
    void drawStatuses();
    void drawTrend();

    std::vector<ExecutorStatus> m_statuses;
    bool m_isLive = true;
    ExecutorTrend m_trend;
    size_t m_opened = 0; ///< While the detail is in view.

    std::vector<ExecutorCard*> m_cards;
    ProcessCard* m_processCard;
    ExecutorDetail* m_detail;
    ProcessDetail* m_processDetail;
};

} // namespace diwan
