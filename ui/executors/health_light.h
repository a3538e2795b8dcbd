// The header's answer to "is all well?": the gravest alert, or else how the executors fare, with the reason as a tool
// tip.
#pragma once

#include "ui/executors/executor_words.h"
#include "ui/widgets/ticker.h"

#include <QPushButton>

namespace diwan {

struct Alert;
class Alerts;

class HealthLight final : public QPushButton {
    Q_DECLARE_TR_FUNCTIONS(diwan::HealthLight)

public:
    /// `onClicked` is given the key of the alert that it shows, which is empty if there is none.
    HealthLight(const Sampler& sampler, const Alerts& alerts, std::function<void(const QString&)> onClicked);

    void refresh(); ///< It does this by itself, once a second.
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static ExecutorVerdict verdictOn(const QList<Alert>& active);

    const Sampler& m_sampler;
    const Alerts& m_alerts;
    ExecutorVerdict m_verdict;
    QString m_alertKey;
    Ticker m_ticker;
};

} // namespace diwan
