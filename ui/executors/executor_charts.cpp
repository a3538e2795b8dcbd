#include "ui/executors/executor_charts.h"

#include "ui/executors/executor_card.h"
#include "ui/executors/executor_detail.h"
#include "ui/executors/process_views.h"

#include <QGridLayout>

namespace diwan {

ExecutorCharts::ExecutorCharts(std::vector<ExecutorStatus> statuses, const std::shared_ptr<ChartCursor>& cursor,
                               ChangeLimits changeLimits)
    : m_statuses(std::move(statuses))
    , m_processCard(new ProcessCard(cursor))
    , m_detail(new ExecutorDetail(
          cursor, [this] { open({}); },
          [this, changeLimits = std::move(changeLimits)](QPushButton* button) {
              changeLimits(m_statuses.at(m_opened).options, button);
          }))
    , m_processDetail(new ProcessDetail(cursor, [this] { open({}); }))
{
    addWidget(makeCards(cursor));
    addWidget(m_detail);
    addWidget(m_processDetail);
}

QWidget* ExecutorCharts::makeCards(const std::shared_ptr<ChartCursor>& cursor)
{
    constexpr int across = 3;
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(space::small);
    const auto place = [this, grid](ClickableCard* card, const QString& name) {
        const int index = grid->count();
        card->onClicked([this, name] { open(name); });
        grid->addWidget(card, index / across, index % across);
        grid->setRowStretch(index / across, 1);
        grid->setColumnStretch(index % across, 1);
    };
    for (const ExecutorStatus& status : m_statuses) {
        m_cards.push_back(new ExecutorCard(m_cards.size(), status.options, cursor));
        place(m_cards.back(), status.options.name);
    }
    place(m_processCard, "process");
    return cards;
}

void ExecutorCharts::open(const QString& name)
{
    const auto found =
        std::ranges::find_if(m_statuses, [&name](const ExecutorStatus& status) { return status.options.name == name; });
    const QWidget* left = currentWidget();
    if (found != m_statuses.end()) {
        m_opened = found - m_statuses.begin();
        setCurrentWidget(m_detail);
        m_detail->setFocus();
    } else if (name == "process") {
        setCurrentWidget(m_processDetail);
        m_processDetail->setFocus();
    } else {
        setCurrentIndex(0);
        if (left == m_detail)
            m_cards.at(m_opened)->setFocus();
        else if (left == m_processDetail)
            m_processCard->setFocus();
    }
    drawStatuses();
    drawTrend();
}

QString ExecutorCharts::openExecutor() const
{
    return currentWidget() == m_detail ? m_statuses.at(m_opened).options.name : QString();
}

void ExecutorCharts::showStatuses(std::vector<ExecutorStatus> statuses, bool isLive)
{
    m_statuses = std::move(statuses);
    m_isLive = isLive;
    drawStatuses();
}

void ExecutorCharts::showTrend(ExecutorTrend trend)
{
    m_trend = std::move(trend);
    drawTrend();
}

void ExecutorCharts::drawStatuses()
{
    if (currentWidget() == m_detail) {
        m_detail->showStatus(m_statuses.at(m_opened), m_isLive);
    } else if (currentIndex() == 0) {
        for (size_t executor = 0; executor < m_cards.size(); ++executor)
            m_cards[executor]->showStatus(m_statuses.at(executor), m_isLive);
    }
}

void ExecutorCharts::drawTrend()
{
    if (currentWidget() == m_detail) {
        m_detail->showTrend(m_opened, m_statuses.at(m_opened), m_trend);
    } else if (currentWidget() == m_processDetail) {
        m_processDetail->showTrend(m_trend);
    } else {
        for (size_t executor = 0; executor < m_cards.size(); ++executor)
            m_cards[executor]->showTrend(m_statuses.at(executor), m_trend);
        m_processCard->showTrend(m_trend);
    }
}

} // namespace diwan
