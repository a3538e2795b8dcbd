#include "ui/widgets/empty_state.h"

namespace diwan {

EmptyState::EmptyState(const EmptyMessage& message, QWidget* parent)
    : QWidget(parent)
    // The action runs from a copy, since it may set another message.
    , m_button(makeButton({.run = [this] { std::invoke(std::function(m_run)); }}))
{
    setObjectName("emptyState");
    m_title->setAlignment(Qt::AlignCenter);
    m_text->wrapped()->setAlignment(Qt::AlignCenter);
    QVBoxLayout* column = makeColumn({nullptr, m_icon, m_title, m_text, m_button, nullptr});
    column->setContentsMargins(space::large, space::small, space::large, space::small);
    column->setAlignment(m_icon, Qt::AlignHCenter);
    column->setAlignment(m_button, Qt::AlignHCenter);
    setLayout(column);
    setMessage(message);
}

void EmptyState::setMessage(const EmptyMessage& message, Tone tone)
{
    const Action& action = message.action;
    m_run = action.run;
    m_icon->setIcon(message.icon, tone);
    m_title->setText(message.title);
    m_text->setText(message.text);
    m_button->setText(action.text);
    m_button->setIcon(themedIcon(action.icon));
    nameControl(m_button, action.name.isEmpty() ? QString("emptyAction") : action.name, action.text);
    m_button->setVisible(!action.text.isEmpty() && action.run);
    setAccessibleName(message.title);
}

} // namespace diwan
