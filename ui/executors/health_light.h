// The header's answer to "is all well?": a sign and a few words, with the reason as a tool tip.
#pragma once

#include "ui/executors/executor_words.h"
#include "ui/widgets/ticker.h"

#include <QPushButton>

namespace diwan {

class HealthLight final : public QPushButton {
public:
    HealthLight(const Sampler& sampler, std::function<void()> onClicked, QWidget* parent = nullptr);

    void refresh(); ///< It does this by itself, once a second.
    [[nodiscard]] const Verdict& verdict() const { return m_verdict; }
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Sampler& m_sampler;
    Verdict m_verdict;
    Ticker m_ticker;
};

} // namespace diwan
