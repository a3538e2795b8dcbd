// The five executors in one low row, for the Overview page. It keeps itself up to date while it is in view.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/card.h"
#include "ui/widgets/ticker.h"

namespace diwan {

class ExecutorStrip final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorStrip)

public:
    /// `onClicked` is given the executor's name, as ExecutorsPanel::openExecutor() takes it.
    ExecutorStrip(const Sampler& sampler, const std::function<void(const QString&)>& onClicked,
                  QWidget* parent = nullptr);

    void refresh();

private:
    struct Tile {
        ClickableCard* card;
        Badge* state;
        Label* load;
    };

    const Sampler& m_sampler;
    std::vector<Tile> m_tiles;
    Ticker m_ticker;
};

} // namespace diwan
