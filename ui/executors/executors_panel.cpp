#include "ui/executors/executors_panel.h"

#include "ui/executors/executor_card.h"
#include "ui/executors/executor_detail.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/formats.h"

#include <QGridLayout>
#include <QStackedWidget>

namespace diwan {

ExecutorsPanel::ExecutorsPanel(const Sampler& sampler,
                               std::function<void(const ExecutorOptions&, QPushButton*)> changeLimits)
    : m_sampler(sampler)
    , m_statuses(sampler.statuses())
    , m_pause(makeButton({"pause", tr("Pause"), Icon::Pause, [this] { togglePause(); }}))
    , m_views(new QStackedWidget)
    , m_detail(new ExecutorDetail([this] { openExecutor({}); },
                                  [this, changeLimits = std::move(changeLimits)](QPushButton* button) {
                                      changeLimits(m_statuses.at(*m_opened).options, button);
                                  }))
    , m_ticker(*this, 2 * Sampler::interval, [this] { refresh(); })
{
    QComboBox* range =
        makeChoice("range", tr("Time range"),
                   {{"1", tr("Last minute")}, {"5", tr("Last 5 minutes")}, {"15", tr("Last 15 minutes")}},
                   [this](const QString& minutes) {
                       m_range = std::chrono::minutes(minutes.toInt());
                       draw();
                   });
    m_pause->setCheckable(true);
    m_verdict->setObjectName("verdict");
    m_verdict->setDismissible(false);
    m_views->addWidget(makeCards());
    m_views->addWidget(m_detail);

    QHBoxLayout* top = makeRow({m_verdict, range, m_pause});
    top->setStretchFactor(m_verdict, 1);
    QVBoxLayout* column = makeColumn({}, space::small + space::tight);
    column->addLayout(top);
    column->addWidget(m_views, 1);
    setLayout(column);
}

QWidget* ExecutorsPanel::makeCards()
{
    constexpr int across = 3;
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(space::small + space::tight);
    const auto place = [grid](QWidget* card) {
        const int index = grid->count();
        grid->addWidget(card, index / across, index % across);
        grid->setRowStretch(index / across, 1);
        grid->setColumnStretch(index % across, 1);
    };
    for (const ExecutorStatus& status : m_statuses) {
        auto* card = new ExecutorCard(status.options);
        card->onClicked([this, name = status.options.name] { openExecutor(name); });
        m_cards.push_back(card);
        place(card);
    }
    place(makeGuide());
    return cards;
}

QWidget* ExecutorsPanel::makeGuide()
{
    auto* terms = new DetailsGrid("terms");
    terms->setDetails({{tr("Pool size"), tr("Workers (threads) on hand")},
                       {tr("Active"), tr("Workers busy with a task")},
                       {tr("Queued"), tr("Tasks in line for a worker")},
                       {tr("Waiting"), tr("Tasks awaiting an answer")}});
    auto* guide = new Card(tr("Reading the charts"));
    guide->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    guide->body().addWidget(terms);
    guide->body().addStretch();
    guide->body().addWidget((new Label(tr("Threads are read on the left, and the queue on the right. Spikes are "
                                          "normal; only a queue that stays high is trouble."),
                                       TextRole::Caption))
                                ->wrapped());
    return guide;
}

void ExecutorsPanel::openExecutor(const QString& name)
{
    const auto found =
        std::ranges::find_if(m_statuses, [&name](const ExecutorStatus& status) { return status.options.name == name; });
    const std::optional<size_t> left = std::exchange(m_opened, std::nullopt);
    if (found != m_statuses.end())
        m_opened = found - m_statuses.begin();
    m_views->setCurrentIndex(m_opened ? 1 : 0);
    if (m_opened)
        m_detail->setFocus();
    else if (left)
        m_cards.at(*left)->setFocus();
    draw();
}

void ExecutorsPanel::togglePause()
{
    const bool isPaused = m_pause->isChecked();
    m_pause->setText(isPaused ? tr("Resume") : tr("Pause"));
    m_pause->setAccessibleName(m_pause->text());
    m_pause->setIcon(themedIcon(isPaused ? Icon::Play : Icon::Pause));
    refresh();
}

// A pause holds the charts still, but never the verdict or the limits.
void ExecutorsPanel::refresh()
{
    std::vector<ExecutorStatus> statuses = m_sampler.statuses();
    showVerdict(ExecutorWords::verdict(statuses));
    if (m_pause->isChecked()) {
        for (size_t executor = 0; executor < statuses.size(); ++executor)
            m_statuses[executor].options = statuses[executor].options;
    } else {
        m_statuses = std::move(statuses);
        m_until = {m_sampler.clock().now(), m_sampler.clock().wallTime()};
    }
    draw();
}

void ExecutorsPanel::showVerdict(const Verdict& verdict)
{
    QString text = tr("%1. %2").arg(verdict.headline, verdict.advice);
    if (m_pause->isChecked())
        text = tr("%1 The charts are paused at %2.").arg(text, formatTime(m_until.wallTime));
    if (text != m_verdict->text())
        m_verdict->showMessage(verdict.tone, text);
}

void ExecutorsPanel::draw()
{
    if (!isVisible())
        return;
    const auto trendOf = [this](size_t executor) { return ExecutorTrend(m_sampler, executor, m_until, m_range); };
    if (m_opened) {
        m_detail->display(m_statuses.at(*m_opened), trendOf(*m_opened));
        return;
    }
    for (size_t executor = 0; executor < m_cards.size(); ++executor)
        m_cards[executor]->display(m_statuses.at(executor), trendOf(executor));
}

} // namespace diwan
