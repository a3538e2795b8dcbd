#include "ui/widgets/signed_label.h"

#include "ui/widgets/controls.h"

namespace diwan {

SignedLabel::SignedLabel(const QString& name)
{
    m_text->setObjectName(name);
    QHBoxLayout* row = makeRow({m_sign, m_text}, space::tight + 2);
    row->setStretchFactor(m_text, 1);
    setLayout(row);
}

void SignedLabel::setStatus(const QString& text, Tone tone)
{
    m_sign->setIcon(iconFor(tone), tone);
    m_text->setText(text);
    m_text->setTone(tone);
}

} // namespace diwan
