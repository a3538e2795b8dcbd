#include "ui/overview/alert_row.h"

#include "ui/alerts/alert_words.h"

namespace diwan {

AlertRow::AlertRow(const QString& name, const OnShow& onShow)
    : m_show(makeButton({name + "Action", tr("Show"), Icon::None, [this, onShow] { onShow(m_key); }}))
{
    setObjectName(name);
    m_message->setContentsMargins(0, 0, 0, space::small);
    QHBoxLayout* top = makeRow({m_sign, m_headline->wrapped(), m_show});
    top->setStretchFactor(m_headline, 1);
    QVBoxLayout* column = makeColumn({m_message->wrapped()}, space::tight);
    column->insertLayout(0, top);
    setLayout(column);
}

void AlertRow::setAlert(const Alert& alert, bool inFull)
{
    const Tone tone = AlertWords::tone(alert);
    m_key = alert.key;
    m_sign->setIcon(iconFor(tone), tone);
    m_headline->setText(alert.headline);
    m_message->setText(AlertWords::message(alert));
    m_message->setVisible(inFull);
    setToolTip(inFull ? QString() : plainToolTip(m_message->text()));
    m_show->setAccessibleDescription(alert.headline);
}

} // namespace diwan
