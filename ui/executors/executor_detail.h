// One executor in full. Threads and queue have a chart each, since a queue of thousands flattens four threads.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "ui/executors/trend_card.h"
#include "ui/widgets/badge.h"

namespace diwan {

class ExecutorDetail final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorDetail)

public:
    ExecutorDetail(const std::shared_ptr<ChartCursor>& cursor, std::function<void()> goBack,
                   std::function<void(QPushButton*)> changeLimits);

    void showStatus(const ExecutorStatus& status, bool isLive);
    void showTrend(size_t executor, const ExecutorStatus& status, const ExecutorTrend& trend);

private:
    void makeCards(const std::shared_ptr<ChartCursor>& cursor);

    Label* m_title = new Label({}, TextRole::Heading);
    Badge* m_state = new Badge;
    Label* m_about = new Label({}, TextRole::Caption);
    TrendCard* m_threads = nullptr;
    TrendCard* m_queue = nullptr;
    TrendCard* m_waiting = nullptr;
    TrendCard* m_overflow = nullptr;
    TrendCard* m_finished = nullptr;
    TrendCard* m_timeQueued = nullptr;
    TrendCard* m_timeRunning = nullptr;
};

/// The button that leads from a large view back to the cards. Escape presses it.
QPushButton* makeAllExecutorsButton(std::function<void()> goBack);

} // namespace diwan
