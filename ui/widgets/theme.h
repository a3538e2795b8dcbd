// The design tokens: every colour, text size and distance in the window comes from here.
#pragma once

#include "models/keys/codes.h"

#include <QColor>
#include <QFont>

#include <array>

namespace diwan {

/// Distances in pixels, on an 8 px grid.
namespace space {
inline constexpr int tight = 4;
inline constexpr int small = 8;
inline constexpr int medium = 16;
inline constexpr int large = 24;
inline constexpr int control = 32; ///< The height of a button, an input and a table's row.
inline constexpr int radius = 6;
} // namespace space

/// What a colour means. Warning and Error are kept for trouble.
enum class Tone { Neutral, Info, Success, Warning, Error };

enum class TextRole {
    Body,
    Strong,
    Muted,
    Caption, ///< Small and muted.
    Heading, ///< Of a card or a section.
    Title, ///< Of a page.
    Figure, ///< A headline number.
    Code, ///< Fixed pitch: traces, hashes and stacks.
};

enum class SeriesColor { Green, Blue, Purple, Grey, Amber, Red };

struct Theme {
    enum class Mode { System, Light, Dark };

    /// Styles the whole application. Call it before the first widget is made, and again to switch.
    static void apply(Mode mode);

    /// Read it while painting and keep no copy, so that a switch needs only a repaint.
    static const Theme& current();
    static QFont font(TextRole role);

    [[nodiscard]] QColor ink(Tone tone) const { return inks.at(static_cast<size_t>(tone)); }
    [[nodiscard]] QColor wash(Tone tone) const; ///< A background on which ink(tone) is legible.
    [[nodiscard]] QColor color(SeriesColor name) const { return series.at(static_cast<size_t>(name)); }

    bool isDark = false;
    QColor window;
    QColor surface; ///< Cards, tables and inputs.
    QColor hover;
    QColor border;
    QColor controlBorder;
    QColor inputBorder; ///< Darker, since nothing else shows where an empty field is.
    QColor text;
    QColor muted;
    QColor disabled;
    QColor accent;
    QColor onAccent;
    QColor selection;
    std::array<QColor, 5> inks;
    std::array<QColor, 6> series; ///< After Okabe and Ito, whose colours colour-blind readers can tell apart.
};

/// `percent` of `top` laid over `base`.
QColor blend(const QColor& base, const QColor& top, int percent);

template <>
inline constexpr std::array codes<Theme::Mode>{"system", "light", "dark"};

} // namespace diwan
