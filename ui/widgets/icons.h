// The project's icons, from resources/icons, tinted as they are drawn.
#pragma once

#include "ui/widgets/theme.h"

#include <QIcon>

namespace diwan {

/// Forward and Back turn round in a right-to-left language. The logo keeps its own colours.
enum class Icon {
    None,
    Logo,
    Overview,
    Donations,
    Zakat,
    Contracts,
    Ledger,
    Approvals,
    Executors,
    Threads,
    Audit,
    Jobs,
    Settings,
    Plus,
    Import,
    Refresh,
    Search,
    Check,
    Warning,
    Error,
    Info,
    Close,
    Pause,
    Play,
    Copy,
    Save,
    Moon,
    Folder,
    Lock,
    Person,
    Server,
    Table,
    Help,
    Globe,
    Forward,
    Back,
    Down,
    Up,
};

/// Follows the theme by itself.
QIcon themedIcon(Icon icon, Tone tone = Tone::Neutral);
void drawIcon(QPainter& painter, const QRect& rect, Icon icon, const QColor& color);

/// The sign that goes with a tone, so that colour never speaks alone.
Icon iconFor(Tone tone);

} // namespace diwan
