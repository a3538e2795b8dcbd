// Text on the screen. It is always plain, so that a donor's name can never be read as markup.
#pragma once

#include "ui/widgets/icons.h"

#include <QLabel>

#include <optional>

namespace diwan {

/// One line that ends in "…" when it has no room, and then shows in full as a tool tip; or, once wrapped, a paragraph.
class Label : public QLabel {
public:
    explicit Label(const QString& text = {}, TextRole role = TextRole::Body, QWidget* parent = nullptr);

    void setTone(Tone tone); ///< Neutral is the role's own colour.
    Label* wrapped();
    Label* selectable(); ///< Wrapped, and can be copied from.

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Neutral;
};

/// An icon by itself.
class IconView final : public QWidget {
public:
    IconView(Icon icon, int side, QWidget* parent = nullptr);

    void setIcon(Icon icon, Tone tone = Tone::Neutral);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Icon m_icon;
    Tone m_tone = Tone::Neutral;
};

/// Text made safe for setToolTip(), which otherwise guesses whether it is markup.
QString plainToolTip(const QString& text);

} // namespace diwan
