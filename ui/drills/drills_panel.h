// The demo's Drills tab: each drill, with what to watch and how it ended.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/signed_label.h"

namespace diwan {

enum class DrillKind;
struct DrillStatus;

class DrillsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::DrillsPanel)

public:
    explicit DrillsPanel(DeskPage& page);

private:
    struct Parts {
        QPushButton* start;
        SignedLabel* result;
    };

    QWidget* makeCard(DrillKind kind);
    void start(DrillKind kind);
    void refresh();
    static QString resultOf(const DrillStatus& status);

    DeskPage& m_page;
    QMap<DrillKind, Parts> m_parts;
    EventBus::Subscription m_onChanged;
};

} // namespace diwan
