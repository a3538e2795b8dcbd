// What needs the operator, each thing with the button that deals with it.
#pragma once

#include "ui/overview/alert_row.h"
#include "ui/widgets/card.h"
#include "ui/widgets/empty_state.h"

namespace diwan {

class AttentionList final : public Card {
    Q_DECLARE_TR_FUNCTIONS(diwan::AttentionList)

public:
    explicit AttentionList(AlertRow::OnShow onShowAlert);

    void setAlerts(const QList<Alert>& alerts); ///< They stand above the items, the first in full.

    /// Items are listed in the order in which they are added, and are hidden until they have a text.
    QPushButton* addItem(const QString& name, Tone tone, const Action& action);
    void setText(const QString& name, const QString& text);
    void setTone(const QString& name, Tone tone);

private:
    struct Item {
        QWidget* row;
        IconView* sign;
        Label* text;
    };

    void showWhetherAllIsWell();

    AlertRow::OnShow m_onShowAlert;
    QList<AlertRow*> m_alerts; ///< Those that are not needed now are hidden.
    QMap<QString, Item> m_items;
    QVBoxLayout* m_rows = makeColumn();
    EmptyState* m_allWell;
};

} // namespace diwan
