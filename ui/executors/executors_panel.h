// The Executors tab: whether Diwan is keeping up, and charts of its five pools of threads, live or from the past.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "ui/executors/executor_charts.h"
#include "ui/executors/executor_words.h"
#include "ui/executors/time_window.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/caller.h"
#include "ui/widgets/choices.h"
#include "ui/widgets/ticker.h"

namespace diwan {

class History;
class MarkerLane;

class ExecutorsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorsPanel)

public:
    struct Links {
        const Sampler& sampler;
        History& history;
        Caller& monitor;
        Banner& news; ///< Tells how an export ended.
        ExecutorCharts::ChangeLimits changeLimits;
        std::function<bool(const Marker&)> openMarker; ///< False if it leads nowhere.
        std::function<QList<Alert>()> activeAlerts = [] { return QList<Alert>(); };
        QString bookPath; ///< Which an export must not touch.
    };

    enum class ExportFormat { Png, Csv };

    explicit ExecutorsPanel(Links links);

    /// While it is in view it does this by itself: every second, or less often for a range that hardly moves.
    void refresh();

    /// Opens one large, by its name, such as "cpu", or "process". Any other name shows all the cards.
    void openExecutor(const QString& name) { m_charts->open(name); }
    void showMoment(const QDateTime& moment);
    void goLive();

    /// The charts that are in view, or the figures behind them in the finest steps that are still kept.
    void exportTo(ExportFormat format, const QString& path);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeControls();
    QLayout* makeTimeline();
    [[nodiscard]] QDateTime now() const;
    void moveWindow(const std::function<void()>& move);
    void tick();
    void showStatuses();
    void read();
    void chooseFile(ExportFormat format);

    Links m_links;
    TimeWindow m_window;
    std::shared_ptr<ChartCursor> m_cursor;
    Latest m_reading;
    int m_ticksToRead = 0;

    Banner* m_verdict = new Banner;
    QComboBox* m_range = nullptr;
    QPushButton* m_pause = nullptr;
    QPushButton* m_later = nullptr;
    MarkerLane* m_lane = nullptr;
    ExecutorCharts* m_charts;
    Ticker m_ticker;
};

} // namespace diwan
