// Stands where there is nothing to show yet: it says what belongs there, and offers the button that puts it there.
#pragma once

#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

namespace diwan {

struct EmptyMessage {
    Icon icon = Icon::Info;
    QString title;
    QString text;
    Action action; ///< No button if it has no text.
};

class EmptyState final : public QWidget {
public:
    explicit EmptyState(const EmptyMessage& message = {}, QWidget* parent = nullptr);

    void setMessage(const EmptyMessage& message, Tone tone = Tone::Neutral);
    [[nodiscard]] QString title() const { return m_title->text(); }
    [[nodiscard]] QString text() const { return m_text->text(); }

private:
    std::function<void()> m_run;
    IconView* m_icon = new IconView(Icon::Info, space::control);
    Label* m_title = new Label({}, TextRole::Heading);
    Label* m_text = new Label({}, TextRole::Muted);
    QPushButton* m_button;
};

} // namespace diwan
