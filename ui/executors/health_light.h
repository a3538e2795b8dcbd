// The header's answer to "is all well?": a sign and a few words, with the reason as a tool tip.
#pragma once

#include "ui/executors/executor_words.h"
#include "ui/widgets/ticker.h"

#include <QPushButton>

namespace diwan {

class PolicyService;

class HealthLight final : public QPushButton {
public:
    /// `onClicked` is given the tab of the Executors page that explains the verdict: "executors" or "services".
    HealthLight(const Sampler& sampler, const PolicyService& policies, std::function<void(const QString&)> onClicked);

    void refresh(); ///< It does this by itself, once a second.
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Sampler& m_sampler;
    const PolicyService& m_policies;
    Verdict m_verdict;
    bool m_isAboutServices = false;
    Ticker m_ticker;
};

} // namespace diwan
