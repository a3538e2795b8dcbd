// One executor at a glance: what it is for, how it is doing, and a chart of its pool size, active and queued.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "ui/executors/executor_trend.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/card.h"

namespace diwan {

class ExecutorCard final : public ClickableCard {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorCard)

public:
    ExecutorCard(size_t index, const ExecutorOptions& executor, const std::shared_ptr<ChartCursor>& cursor);

    /// Beside a chart of the past, the present state is left out.
    void showStatus(const ExecutorStatus& status, bool isLive);
    void showTrend(const ExecutorStatus& status, const ExecutorTrend& trend);

private:
    size_t m_index;
    Badge* m_state = new Badge;
    TimeChart* m_chart;
    Label* m_limits = new Label({}, TextRole::Caption);
    Label* m_waiting = new Label({}, TextRole::Caption);
};

/// The layout that the cards on the Executors tab share.
void layOutGlanceCard(QWidget& card, QLayout* heading, const QString& purpose, QWidget* chart, QLayout* footer);

} // namespace diwan
