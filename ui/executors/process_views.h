// What Diwan as a whole takes from the computer: a card beside the executors', and the large view that it opens.
#pragma once

#include "ui/executors/trend_card.h"

namespace diwan {

class ProcessCard final : public ClickableCard {
    Q_DECLARE_TR_FUNCTIONS(diwan::ProcessCard)

public:
    explicit ProcessCard(const std::shared_ptr<ChartCursor>& cursor);

    void showTrend(const ExecutorTrend& trend);

private:
    TimeChart* m_chart;
    Label* m_threads = new Label({}, TextRole::Caption);
};

class ProcessDetail final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ProcessDetail)

public:
    ProcessDetail(const std::shared_ptr<ChartCursor>& cursor, std::function<void()> goBack);

    void showTrend(const ExecutorTrend& trend);

private:
    TrendCard* m_cpu;
    TrendCard* m_memory;
    TrendCard* m_threads;
};

} // namespace diwan
