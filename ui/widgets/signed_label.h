// A state in a few words, after the sign of its tone.
#pragma once

#include "ui/widgets/label.h"

namespace diwan {

class SignedLabel final : public QWidget {
public:
    explicit SignedLabel(const QString& name);

    void setStatus(const QString& text, Tone tone);

private:
    IconView* m_sign = new IconView(Icon::Info, space::medium);
    Label* m_text = new Label({}, TextRole::Strong);
};

} // namespace diwan
