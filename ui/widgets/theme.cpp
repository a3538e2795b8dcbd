#include "ui/widgets/theme.h"

#include "ui/widgets/console_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QToolTip>

namespace diwan {

namespace {

const Theme& lightTheme()
{
    static const Theme theme{
        .isDark = false,
        .window = 0xf4f6f5,
        .surface = 0xffffff,
        .hover = 0xecf0ee,
        .border = 0xe0e5e2,
        .controlBorder = 0xc3ccc7,
        .inputBorder = 0x858f8a,
        .text = 0x18211d,
        .muted = 0x5a6761,
        .disabled = 0x9aa5a0,
        .accent = 0x0f6b4f,
        .onAccent = 0xffffff,
        .selection = 0xdfefe8,
        .inks = {0x505c56, 0x175c9c, 0x0f6b4f, 0x8a5300, 0xb3261e},
        .series = {0x12906b, 0x0072b2, 0xb5589a, 0x76827c, 0xc28200, 0xc8401a},
    };
    return theme;
}

const Theme& darkTheme()
{
    static const Theme theme{
        .isDark = true,
        .window = 0x121615,
        .surface = 0x1b211f,
        .hover = 0x262e2b,
        .border = 0x2c3532,
        .controlBorder = 0x46524d,
        .inputBorder = 0x6b7872,
        .text = 0xe6ebe8,
        .muted = 0x9daaa4,
        .disabled = 0x64706a,
        .accent = 0x4cbf96,
        .onAccent = 0x08201a,
        .selection = 0x1f3c32,
        .inks = {0xb0bbb6, 0x7fb9ee, 0x62d0a8, 0xf0b95a, 0xff938a},
        .series = {0x35b98e, 0x56b4e9, 0xdd8fc2, 0x93a09a, 0xf0b030, 0xf2704a},
    };
    return theme;
}

QPalette paletteOf(const Theme& theme)
{
    QPalette palette(theme.surface, theme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.disabled);
    }
    palette.setColor(QPalette::Window, theme.window);
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, blend(theme.surface, theme.accent, 25));
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Mid, theme.border);
    return palette;
}

bool isPaletteDark()
{
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

void installStyleOnce()
{
    if (dynamic_cast<ConsoleStyle*>(QApplication::style()))
        return;
    QApplication::setStyle(new ConsoleStyle);
    QFont font = QApplication::font();
    if (QFontDatabase::hasFamily("Inter"))
        font.setFamilies({"Inter", font.family()});
    font.setPointSizeF(std::max(font.pointSizeF(), 9.75));
    QApplication::setFont(font);
}

} // namespace

void Theme::apply(Mode mode)
{
    installStyleOnce();
    // A palette with nothing set uncovers the desktop's, which is how Qt 6.4 tells whether that is dark.
    if (mode == Mode::System)
        QApplication::setPalette(QPalette());
    const bool wantsDark = mode == Mode::System ? isPaletteDark() : mode == Mode::Dark;
    const QPalette palette = paletteOf(wantsDark ? darkTheme() : lightTheme());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

const Theme& Theme::current()
{
    return isPaletteDark() ? darkTheme() : lightTheme();
}

QFont Theme::font(TextRole role)
{
    QFont font = QApplication::font();
    const qreal body = font.pointSizeF();
    const auto scaled = [&](qreal factor, QFont::Weight weight) {
        font.setPointSizeF(body * factor);
        font.setWeight(weight);
        return font;
    };
    switch (role) {
    case TextRole::Strong:
        return scaled(1, QFont::DemiBold);
    case TextRole::Caption:
        return scaled(0.92, QFont::Normal);
    case TextRole::Heading:
        return scaled(1.1, QFont::DemiBold);
    case TextRole::Title:
        return scaled(1.55, QFont::DemiBold);
    case TextRole::Figure:
        return scaled(1.65, QFont::DemiBold);
    case TextRole::Code:
        font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        return scaled(0.92, QFont::Normal);
    case TextRole::Body:
    case TextRole::Muted:
        break;
    }
    return font;
}

QColor Theme::wash(Tone tone) const
{
    return blend(surface, tone == Tone::Warning ? color(SeriesColor::Amber) : ink(tone), isDark ? 15 : 11);
}

QColor blend(const QColor& base, const QColor& top, int percent)
{
    const auto mix = [percent](int under, int over) { return under + ((over - under) * percent / 100); };
    return {mix(base.red(), top.red()), mix(base.green(), top.green()), mix(base.blue(), top.blue())};
}

} // namespace diwan
