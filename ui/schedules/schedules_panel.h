// The work that Diwan does by itself at intervals: how each schedule last went, and when it next runs.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

struct ScheduleStatus;
class DetailsGrid;
class SignedLabel;

class SchedulesPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::SchedulesPanel)

public:
    /// It tells of its runs in the page's banner.
    explicit SchedulesPanel(DeskPage& page);

    /// For the page's refresh(), which should follow ScheduleChanged and SettingsChanged.
    void refresh();

private:
    struct Parts {
        SignedLabel* state;
        DetailsGrid* details;
    };

    Parts addCard(const ScheduleStatus& schedule);
    void display(const ScheduleStatus& schedule);
    void runNow(QPushButton* button, const QString& name);

    DeskPage& m_page;
    QVBoxLayout* m_cards = makeColumn({}, space::medium);
    QMap<QString, Parts> m_parts;
    Latest m_reading;
};

} // namespace diwan
