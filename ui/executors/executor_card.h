// One executor at a glance: what it is for, how it is doing, and a live chart of its pool size, active and queued.
#pragma once

#include "ui/executors/executor_trend.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/card.h"

namespace diwan {

class ExecutorCard final : public ClickableCard {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorCard)

public:
    explicit ExecutorCard(const ExecutorOptions& executor, QWidget* parent = nullptr);

    void display(const ExecutorStatus& status, const ExecutorTrend& trend);

private:
    Badge* m_state = new Badge;
    TimeChart* m_chart;
    Label* m_limits = new Label({}, TextRole::Caption);
    Label* m_waiting = new Label({}, TextRole::Caption);
};

} // namespace diwan
