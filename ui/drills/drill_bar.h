// Says how the drill under way is going, above whichever tab is in view.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

struct DrillStatus;

class DrillBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::DrillBar)

public:
    explicit DrillBar(DeskPage& page);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] Action actionFor(const DrillStatus& status);
    static QString headingOf(const DrillStatus& status);

    const Desk& m_desk;
    Banner* m_banner = new Banner;
    EventBus::Subscription m_onChanged;
};

} // namespace diwan
