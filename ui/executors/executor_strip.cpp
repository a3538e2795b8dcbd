#include "ui/executors/executor_strip.h"

#include "models/formats/formats.h"
#include "ui/executors/executor_words.h"

namespace diwan {

ExecutorStrip::ExecutorStrip(const Sampler& sampler, const std::function<void(const QString&)>& onClicked,
                             QWidget* parent)
    : QWidget(parent)
    , m_sampler(sampler)
    , m_ticker(*this, std::chrono::seconds(1), [this] { refresh(); })
{
    nameControl(this, "executorStrip", tr("Executors"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QHBoxLayout* row = makeRow({}, space::medium);
    for (const ExecutorStatus& status : sampler.statuses()) {
        const QString name = status.options.name;
        const QString title = ExecutorWords::title(status.options);
        const Tile tile{new ClickableCard, new Badge, new Label({}, TextRole::Caption)};
        nameControl(tile.card, name + "Tile", title);
        tile.card->setToolTip(plainToolTip(ExecutorWords::purpose(status.options)));
        tile.card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        tile.card->onClicked([onClicked, name] { onClicked(name); });

        QVBoxLayout* column = makeColumn({new Label(title, TextRole::Strong)}, space::tight);
        QHBoxLayout* state = makeRow({tile.state});
        state->addWidget(tile.load, 1);
        column->addLayout(state);
        column->setContentsMargins(space::medium, space::small + 2, space::medium, space::small + 2);
        tile.card->setLayout(column);
        row->addWidget(tile.card, 1);
        m_tiles.push_back(tile);
    }
    setLayout(row);
}

void ExecutorStrip::refresh()
{
    const std::vector<ExecutorStatus> statuses = m_sampler.statuses();
    for (size_t index = 0; index < m_tiles.size(); ++index) {
        const ExecutorStatus& status = statuses.at(index);
        const Tile& tile = m_tiles[index];
        tile.state->setStatus(healthText(status.health), ExecutorWords::tone(status.health));
        if (status.health >= Health::Busy && status.sample.queued.value > 0)
            tile.load->setText(tr("%1 queued").arg(formatCompact(status.sample.queued.value)));
        else if (status.completedPerSecond > 0)
            tile.load->setText(tr("%1 a second").arg(formatCompact(status.completedPerSecond)));
        else
            tile.load->clear();
        tile.card->setAccessibleDescription(tile.state->text() + u' ' + tile.load->text());
    }
}

} // namespace diwan
