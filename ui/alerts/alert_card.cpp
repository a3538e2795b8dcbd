#include "ui/alerts/alert_card.h"

#include "services/runtime/runtime.h"
#include "ui/alerts/alert_steps.h"
#include "ui/alerts/alert_words.h"

namespace diwan {

AlertCard::AlertCard(DeskPage& page)
    : m_page(page)
    , m_steps(new AlertSteps(page))
{
    setObjectName("alertCard");
    m_span->wrapped()->setObjectName("alertSpan");
    nameControl(m_message->selectable(), "alertMessage", tr("What has happened"));
    nameControl(m_nextStep->selectable(), "alertNextStep", tr("What to do"));
    body().addWidget(m_span);
    body().addWidget(m_message);
    body().addSpacing(space::small);
    body().addLayout(makeColumn({m_advice, m_nextStep}, space::tight));
    body().addSpacing(space::small);
    body().addWidget(m_steps);
    body().addStretch();
    setFixedWidth(15 * space::control);
    hide();
}

void AlertCard::showAlert(const Alert* alert)
{
    setVisible(alert != nullptr);
    if (!alert)
        return;
    setTitle(alert->headline);
    m_span->setText(AlertWords::span(*alert, m_page.services().runtime.clock.wallTime()));
    m_message->setText(AlertWords::message(*alert));
    m_advice->setText(alert->isActive() ? tr("What to do") : tr("Its advice then"));
    m_nextStep->setText(alert->nextStep);
    m_steps->setAlert(*alert);
}

} // namespace diwan
