// One alert in full: what has happened, what to do, and the buttons that do it.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/card.h"

namespace diwan {

struct Alert;
class AlertSteps;

class AlertCard final : public Card {
    Q_DECLARE_TR_FUNCTIONS(diwan::AlertCard)

public:
    explicit AlertCard(DeskPage& page);

    void showAlert(const Alert* alert); ///< Null hides it.

private:
    DeskPage& m_page;
    Label* m_span = new Label({}, TextRole::Muted);
    Label* m_message = new Label;
    Label* m_advice = new Label({}, TextRole::Strong);
    Label* m_nextStep = new Label;
    AlertSteps* m_steps;
};

} // namespace diwan
