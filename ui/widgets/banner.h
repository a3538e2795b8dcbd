// A strip that tells the result of an action, or what went wrong. It is hidden until it has something to say.
#pragma once

#include "models/errors/error.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

namespace diwan {

class Banner final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::Banner)

public:
    explicit Banner(QWidget* parent = nullptr);

    /// Replaces what it was showing. An action with text becomes a button.
    void showMessage(Tone tone, const QString& text, const Action& action = {});

    /// With its first few violations. A cancelled call, or one that waits for approval, is shown as news.
    void showError(const Error& error, const Action& action = {}, Tone tone = Tone::Error);

    void setDismissible(bool dismissible);

    [[nodiscard]] QString text() const { return m_text->text(); }
    [[nodiscard]] Tone tone() const { return m_tone; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Info;
    std::function<void()> m_run;
    IconView* m_icon = new IconView(Icon::Info, 18);
    Label* m_text = new Label;
    QPushButton* m_action;
    QPushButton* m_dismiss;
};

} // namespace diwan
