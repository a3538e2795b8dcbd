// What needs the operator, each thing with the button that deals with it.
#pragma once

#include "ui/widgets/card.h"
#include "ui/widgets/empty_state.h"

namespace diwan {

class AttentionList final : public Card {
    Q_DECLARE_TR_FUNCTIONS(diwan::AttentionList)

public:
    AttentionList();

    /// Items are listed in the order in which they are added, and are hidden until they have a text.
    QPushButton* addItem(const QString& name, Tone tone, const Action& action);
    void setText(const QString& name, const QString& text);

private:
    struct Item {
        QWidget* row;
        Label* text;
    };

    QMap<QString, Item> m_items;
    QVBoxLayout* m_rows = makeColumn();
    EmptyState* m_allWell;
};

} // namespace diwan
