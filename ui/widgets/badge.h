// A word or two in a coloured pill: a state, or "Demo".
#pragma once

#include "ui/widgets/theme.h"

#include <QLabel>

namespace diwan {

class Badge final : public QLabel {
public:
    explicit Badge(const QString& text = {}, Tone tone = Tone::Neutral, QWidget* parent = nullptr);

    void setStatus(const QString& text, Tone tone);
    [[nodiscard]] Tone tone() const { return m_tone; }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone;
};

} // namespace diwan
