// One executor in full. Threads and queue have a chart each, since a queue of thousands flattens four threads.
#pragma once

#include "ui/executors/executor_trend.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/card.h"

namespace diwan {

class ExecutorDetail final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorDetail)

public:
    ExecutorDetail(std::function<void()> goBack, std::function<void(QPushButton*)> changeLimits);

    void display(const ExecutorStatus& status, const ExecutorTrend& trend);

private:
    struct Panel {
        Card* card;
        Label* figure;
        TimeChart* chart;
    };

    static Panel makePanel(const QString& name, const QString& title, QList<ChartSeries> series);

    Label* m_title = new Label({}, TextRole::Heading);
    Badge* m_state = new Badge;
    Label* m_about = new Label({}, TextRole::Caption);
    Panel m_threads;
    Panel m_queue;
    Panel m_waiting;
    Panel m_finished;
    Panel m_overflow;
};

} // namespace diwan
